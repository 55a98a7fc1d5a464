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
	"[ :a | a ] cull: 1 cull: 2 >>> 1"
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

{ #category : 'evaluating' }
BlockClosure >> valueWithPossibleArgs: arguments [
	"Drops surplus arguments, and gives nil for missing ones."
	"[ :a :b | { a. b } ] valueWithPossibleArgs: #(1) >>> #(1 nil)"
	^ self valueWithArguments: ((1 to: self numArgs) collect: [ :index | arguments at: index ifAbsent: [ nil ] ])
]

{ #category : 'evaluating' }
BlockClosure >> valueWithEnoughArguments: arguments [
	"[ :a | a ] valueWithEnoughArguments: #(1 2) >>> 1"
	^ self valueWithPossibleArgs: arguments
]

{ #category : 'evaluating' }
BlockClosure >> valueWithExit [
	"Runs the receiver with a block that leaves it."
	"| n | n := 0. [ :exit | [ n := n + 1. n = 3 ifTrue: [ exit value ] ] repeat ] valueWithExit. n >>> 3"
	^ self value: [ ^ nil ]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second cull: third cull: fourth [
	"[ :a :b :c | c ] cull: 1 cull: 2 cull: 3 cull: 4 >>> 3"
	^ self numArgs < 4
		ifTrue: [ self cull: first cull: second cull: third ]
		ifFalse: [ self value: first value: second value: third value: fourth ]
]

{ #category : 'evaluating' }
BlockClosure >> assert [
	"[ [ 1 > 2 ] assert ] on: Error do: #class >>> AssertionFailure"
	self assert: self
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
	"| n | n := 5. [ n := n + 1 ] doWhileTrue: [ n < 3 ]. n >>> 6"
	^ [ self value. conditionBlock value ] whileTrue
]

{ #category : 'looping' }
BlockClosure >> doWhileFalse: conditionBlock [
	"| n | n := 0. [ n := n + 2 ] doWhileFalse: [ n > 3 ]. n >>> 4"
	^ [ self value. conditionBlock value ] whileFalse
]

{ #category : 'looping' }
BlockClosure >> repeat [
	"Ends only by a ^ or an exception."
	[ self value ] repeat
]

{ #category : 'looping' }
BlockClosure >> whileNil: aBlock [
	"| found | [ found ] whileNil: [ found := 1 ]. found >>> 1"
	^ [ self value isNil ] whileTrue: [ aBlock value ]
]

{ #category : 'looping' }
BlockClosure >> whileNotNil: aBlock [
	"| left | left := 1. [ left ] whileNotNil: [ left := nil ]. left >>> nil"
	^ [ self value notNil ] whileTrue: [ aBlock value ]
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptions do: handlerBlock [
	"[ 1 / 0 ] on: ZeroDivide do: [ :error | error return: 0 ] >>> 0"
	<primitive: 'BlockClosure.on:do:'>
]

{ #category : 'exceptions' }
BlockClosure >> onErrorDo: handlerBlock [
	"[ 1 / 0 ] onErrorDo: [ 2 ] >>> 2"
	^ self on: Error do: handlerBlock
]

{ #category : 'exceptions' }
BlockClosure >> ifCurtailed: cleanUpBlock [
	"Runs the clean-up only if a ^ or an exception cuts the receiver short."
	"| n | n := 0. [ [ 1 / 0 ] ifCurtailed: [ n := 1 ] ] on: Error do: [ ]. n >>> 1"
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

{ #category : 'exceptions' }
BlockClosure >> ifError: handlerBlock [
	"[ self error: 'Dry' ] ifError: [ :error | error messageText ] >>> 'Dry'"
	^ self on: Error do: handlerBlock
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptions do: handlerBlock on: otherExceptions do: otherBlock [
	"[ 1 / 0 ] on: NotFound do: [ 1 ] on: ZeroDivide do: [ 2 ] >>> 2"
	^ self on: exceptions , otherExceptions do: [ :exception |
		((exceptions handles: exception) ifTrue: [ handlerBlock ] ifFalse: [ otherBlock ]) cull: exception ]
]

{ #category : 'processes' }
BlockClosure >> fork [
	"[ [ 1 ] fork ] on: Error do: #class >>> NotSupported"
	NotSupported signal: 'Processes are left out, as scripts run one at a time. '
		, 'Send the block value, or run a script later with webhmi eval.'
]

{ #category : 'processes' }
BlockClosure >> forkAt: priority [
	self fork
]

{ #category : 'processes' }
BlockClosure >> newProcess [
	self fork
]

{ #category : 'processes' }
BlockClosure >> forkNamed: aString [
	self fork
]

{ #category : 'testing' }
BlockClosure >> isBlock [
	^ true
]

{ #category : 'testing' }
BlockClosure >> isClosure [
	^ true
]

{ #category : 'printing' }
BlockClosure >> printOn: aStream [
	"[ :x | x ] printString >>> '[ :x | x ]'"
	aStream nextPutAll: self sourceCode
]

{ #category : 'memoizing' }
BlockClosure >> memoized [
	"A block of one argument that runs the receiver only once for each argument."
	"| runs twice | runs := 0. twice := [ :n | runs := runs + 1. n * 2 ] memoized. twice value: 4; value: 4. runs >>> 1"
	^ self memoizedUsing: Dictionary new
]

{ #category : 'memoizing' }
BlockClosure >> memoizedUsing: cache [
	"([ :n | n * 2 ] memoizedUsing: { 4 -> 0 } asDictionary) value: 4 >>> 0"
	^ [ :argument | cache at: argument ifAbsentPut: [ self cull: argument ] ]
]
