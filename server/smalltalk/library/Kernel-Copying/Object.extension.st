Extension { #name : 'Object' }

{ #category : 'copying' }
Object >> deepCopy [
	"A copy that shares no part with the receiver. Parts that it holds twice, or in a cycle, stay so."
	"| a | a := { { 1 } }. a deepCopy first at: 1 put: 2. a >>> #(#(1))"
	^ self deepCopyUsing: IdentityDictionary new
]

{ #category : 'copying' }
Object >> veryDeepCopy [
	"| a b | a := Array new: 1. a at: 1 put: a. b := a veryDeepCopy. { b first == b. b == a } >>> #(true false)"
	^ self deepCopy
]

{ #category : 'private' }
Object >> deepCopyUsing: copies [
	| copy |
	copy := copies at: self ifAbsent: [ nil ].
	copy ifNotNil: [ ^ copy ].
	copy := self shallowCopy.
	copy == self ifTrue: [ ^ self ].
	copies at: self put: copy.
	copy copyPartsUsing: copies.
	^ copy
]

{ #category : 'private' }
Object >> copyPartsUsing: copies [
	self class allInstVarNames do: [ :name |
		self instVarNamed: name put: ((self instVarNamed: name) deepCopyUsing: copies) ]
]
