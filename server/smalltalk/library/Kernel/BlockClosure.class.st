"
Code in square brackets, kept to be run later, together with the variables around it.

Run it with value, value: and their kin, or with cull:, which drops the arguments that it does not take.
Loop with whileTrue: and repeat. Handle exceptions with on:do:, and clean up with ensure:.
"
Class {
	#name : 'BlockClosure',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'evaluating' }
BlockClosure >> value [
	"[ 3 + 4 ] value >>> 7"
	<primitive: 'BlockClosure.value'>
]

{ #category : 'evaluating' }
BlockClosure >> value: argument [
	<primitive: 'BlockClosure.value'>
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second [
	"[ :a :b | a - b ] value: 5 value: 2 >>> 3"
	<primitive: 'BlockClosure.value'>
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third [
	<primitive: 'BlockClosure.value'>
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third value: fourth [
	<primitive: 'BlockClosure.value'>
]

{ #category : 'evaluating' }
BlockClosure >> valueWithArguments: arguments [
	"[ :a :b | a * b ] valueWithArguments: #(6 7) >>> 42"
	<primitive: 'BlockClosure.valueWithArguments:'>
]

{ #category : 'evaluating' }
BlockClosure >> cull: argument [
	"[ 1 ] cull: 2 >>> 1"
	^ self numArgs = 0 ifTrue: [ self value ] ifFalse: [ self value: argument ]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second [
	^ self numArgs < 2 ifTrue: [ self cull: first ] ifFalse: [ self value: first value: second ]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second cull: third [
	^ self numArgs < 3
		ifTrue: [ self cull: first cull: second ]
		ifFalse: [ self value: first value: second value: third ]
]

{ #category : 'evaluating' }
BlockClosure >> millisecondsToRun [
	| start |
	start := Smalltalk millisecondClockValue.
	self value.
	^ Smalltalk millisecondClockValue - start
]

{ #category : 'accessing' }
BlockClosure >> numArgs [
	"[ :a :b | ] numArgs >>> 2"
	<primitive: 'BlockClosure.numArgs'>
]

{ #category : 'accessing' }
BlockClosure >> argumentCount [
	^ self numArgs
]

{ #category : 'accessing' }
BlockClosure >> sourceCode [
	<primitive: 'BlockClosure.sourceCode'>
]

{ #category : 'looping' }
BlockClosure >> whileTrue: aBlock [
	^ [ self value ] whileTrue: [ aBlock value ]
]

{ #category : 'looping' }
BlockClosure >> whileFalse: aBlock [
	^ [ self value ] whileFalse: [ aBlock value ]
]

{ #category : 'looping' }
BlockClosure >> whileTrue [
	^ [ self value ] whileTrue
]

{ #category : 'looping' }
BlockClosure >> whileFalse [
	^ [ self value ] whileFalse
]

{ #category : 'looping' }
BlockClosure >> doWhileTrue: conditionBlock [
	^ [ self value. conditionBlock value ] whileTrue
]

{ #category : 'looping' }
BlockClosure >> doWhileFalse: conditionBlock [
	^ [ self value. conditionBlock value ] whileFalse
]

{ #category : 'looping' }
BlockClosure >> repeat [
	"Ends only by a ^ or an exception."
	[ self value ] repeat
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptions do: handlerBlock [
	"[ 1 / 0 ] on: ZeroDivide do: [ :error | error return: 0 ] >>> 0"
	<primitive: 'BlockClosure.on:do:'>
]

{ #category : 'exceptions' }
BlockClosure >> onErrorDo: handlerBlock [
	^ self on: Error do: handlerBlock
]

{ #category : 'exceptions' }
BlockClosure >> ifCurtailed: cleanUpBlock [
	"Runs the clean-up only if a ^ or an exception cuts the receiver short."
	<primitive: 'BlockClosure.ifCurtailed:'>
]

{ #category : 'exceptions' }
BlockClosure >> ensure: cleanUpBlock [
	"Runs the clean-up however the receiver ends, short of the script's time running out."
	"[ 1 ] ensure: [ 2 ] >>> 1"
	| answer |
	answer := self ifCurtailed: cleanUpBlock.
	cleanUpBlock value.
	^ answer
]

{ #category : 'processes' }
BlockClosure >> fork [
	NotSupported signal: 'Processes are left out. Use a rule or an action to do things later.'
]

{ #category : 'processes' }
BlockClosure >> forkAt: priority [
	self fork
]

{ #category : 'processes' }
BlockClosure >> newProcess [
	self fork
]

{ #category : 'testing' }
BlockClosure >> isBlock [
	^ true
]

{ #category : 'printing' }
BlockClosure >> printOn: aStream [
	"[ :x | x ] printString >>> '[ :x | x ]'"
	aStream nextPutAll: self sourceCode
]
