Extension { #name : 'Object' }

{ #category : 'printing' }
Object >> printOn: aStream [
	"Object new printString >>> 'an Object'"
	aStream nextPutAll: self className withArticle
]

{ #category : 'printing' }
Object >> printString [
	"#(1 $a) printString >>> '#(1 $a)'"
	^ String streamContents: [ :stream | self printOn: stream ]
]

{ #category : 'printing' }
Object >> printStringUpTo: limit [
	"The start of the printString. Printing stops there, so the rest costs nothing."
	^ String streamContents: [ :stream | self printOn: stream ] limitedTo: limit
]

{ #category : 'printing' }
Object >> printStringLimitedTo: limit [
	"100 factorial printStringLimitedTo: 4 >>> '9332...etc...'"
	| start |
	start := self printStringUpTo: limit + 1.
	^ start size > limit ifTrue: [ (start first: limit) , '...etc...' ] ifFalse: [ start ]
]

{ #category : 'printing' }
Object >> shortPrintString [
	"Short enough to quote in an error message."
	^ self printStringLimitedTo: 60
]

{ #category : 'printing' }
Object >> displayString [
	"Text for people: as printString, but strings and symbols go without their marks."
	"#(1 $a) displayString >>> '#(1 $a)'"
	^ self printString
]

{ #category : 'printing' }
Object >> asString [
	"42 asString >>> '42'"
	^ self printString
]

{ #category : 'printing' }
Object >> putOn: aStream [
	"How << writes the receiver."
	aStream isText ifTrue: [ aStream nextPutAll: self displayString ] ifFalse: [ aStream nextPut: self ]
]

{ #category : 'tracing' }
Object >> traceCr [
	Transcript showCr: self
]

{ #category : 'tracing' }
Object >> trace [
	Transcript show: self
]

{ #category : 'tracing' }
Object >> crTrace [
	Transcript cr; show: self
]

{ #category : 'tracing' }
Object >> trace: anObject [
	anObject trace
]

{ #category : 'tracing' }
Object >> traceCr: anObject [
	anObject traceCr
]

{ #category : 'tracing' }
Object >> crTrace: anObject [
	anObject crTrace
]

{ #category : 'tracing' }
Object >> inform: aString [
	"A script has no window of its own, so this writes to the Transcript."
	aString traceCr
]

{ #category : 'printing' }
Object >> isLiteral [
	"Whether the receiver prints as something that can stand in a literal array."
	^ false
]

{ #category : 'printing' }
Object >> isSelfEvaluating [
	"Whether the receiver prints as an expression that makes an equal object."
	^ self isLiteral
]
