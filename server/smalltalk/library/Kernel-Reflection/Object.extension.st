Extension { #name : 'Object' }

{ #category : 'reflection' }
Object >> class [
	"3 class >>> SmallInteger"
	<primitive: 'Object.class'>
]

{ #category : 'reflection' }
Object >> className [
	"nil className >>> 'UndefinedObject'"
	^ self class name asString
]

{ #category : 'reflection' }
Object >> species [
	"The class in which to make an object like this one."
	^ self class
]

{ #category : 'reflection' }
Object >> isKindOf: aClass [
	"3 isKindOf: Number >>> true"
	^ self class includesBehavior: aClass
]

{ #category : 'reflection' }
Object >> isMemberOf: aClass [
	"3 isMemberOf: Number >>> false"
	^ self class == aClass
]

{ #category : 'reflection' }
Object >> respondsTo: selector [
	"3 respondsTo: #even >>> true"
	^ self class canUnderstand: selector
]

{ #category : 'reflection' }
Object >> instVarNamed: name [
	"3 @ 4 instVarNamed: 'y' >>> 4"
	<primitive: 'Object.instVarNamed:'>
]

{ #category : 'reflection' }
Object >> instVarNamed: name put: anObject [
	"(1 -> 2) instVarNamed: #value put: 5; yourself >>> (1 -> 5)"
	<primitive: 'Object.instVarNamed:put:'>
]

{ #category : 'reflection' }
Object >> instVarAt: index [
	"3 @ 4 instVarAt: 2 >>> 4"
	^ self instVarNamed: (self class allInstVarNames at: index)
]

{ #category : 'reflection' }
Object >> instVarAt: index put: anObject [
	"(1 -> 2) instVarAt: 1 put: 5; yourself >>> (5 -> 2)"
	^ self instVarNamed: (self class allInstVarNames at: index) put: anObject
]

{ #category : 'performing' }
Object >> perform: selector [
	"3 perform: #negated >>> -3"
	^ self perform: selector withArguments: #()
]

{ #category : 'performing' }
Object >> perform: selector with: argument [
	"3 perform: #+ with: 4 >>> 7"
	^ self perform: selector withArguments: { argument }
]

{ #category : 'performing' }
Object >> perform: selector with: first with: second [
	"5 perform: #between:and: with: 1 with: 3 >>> false"
	^ self perform: selector withArguments: { first. second }
]

{ #category : 'performing' }
Object >> perform: selector with: first with: second with: third [
	^ self perform: selector withArguments: { first. second. third }
]

{ #category : 'performing' }
Object >> perform: selector withArguments: arguments [
	"5 perform: #between:and: withArguments: #(1 9) >>> true"
	<primitive: 'Object.perform:withArguments:'>
]

{ #category : 'performing' }
Object >> perform: selector with: first with: second with: third with: fourth [
	"[ :a :b :c :d | d ] perform: #value:value:value:value: with: 1 with: 2 with: 3 with: 4 >>> 4"
	^ self perform: selector withArguments: { first. second. third. fourth }
]

{ #category : 'performing' }
Object >> perform: selector withEnoughArguments: arguments [
	"3 perform: #+ withEnoughArguments: #(4 5) >>> 7"
	^ self perform: selector withArguments: (arguments first: selector numArgs)
]
