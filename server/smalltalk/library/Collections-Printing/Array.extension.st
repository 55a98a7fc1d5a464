Extension { #name : 'Array' }

{ #category : 'printing' }
Array >> printOn: aStream [
	"{ 1. #(2) } printString >>> '#(1 #(2))'"
	"{ 1 @ 2. 1 / 2 } printString >>> '{(1@2). (1/2)}'"
	"{ Object new } printString >>> 'an Array(an Object)'"
	| printer notation |
	printer := CollectionPrinter on: aStream.
	notation := printer notationOf: self.
	notation == #description ifTrue: [ ^ super printOn: printer ].
	notation == #literal ifTrue: [ ^ self printElementsOn: (printer nextPut: $#; yourself) ].
	printer nextPut: ${.
	self printOn: printer delimiter: '. '.
	printer nextPut: $}
]

{ #category : 'printing' }
Array >> isLiteral [
	"{ 4. { 1 @ 2 } } isLiteral >>> false"
	^ (self notationAmong: IdentityDictionary new) == #literal
]

{ #category : 'printing' }
Array >> isSelfEvaluating [
	"{ 4. { 1 @ 2 } } isSelfEvaluating >>> true"
	^ (self notationAmong: IdentityDictionary new) ~~ #description
]

{ #category : 'private' }
Array >> notationAmong: known [
	"An array that is met again before its answer is known contains itself, which no expression can say."
	^ known at: self ifAbsent: [
		known at: self put: #description.
		known at: self put: (self notationOfElementsAmong: known) ]
]

{ #category : 'private' }
Array >> notationOfElementsAmong: known [
	| weakest |
	weakest := #literal.
	1 to: self size do: [ :index |
		| notation |
		notation := (self at: index) notationAmong: known.
		notation == #description ifTrue: [ ^ notation ].
		notation == #expression ifTrue: [ weakest := notation ] ].
	^ weakest
]
