Extension { #name : 'Symbol' }

{ #category : 'navigating' }
Symbol >> implementors [
	"The methods that have the receiver as their selector."
	"#xor: implementors collect: #methodClass >>> { Boolean }"
	^ Smalltalk allMethods select: [ :each | each selector == self ]
]

{ #category : 'navigating' }
Symbol >> senders [
	"The methods that send the receiver, or hold it as a literal."
	"#xor: senders includes: Boolean >> #xor: >>> false"
	"#asBit senders includes: Boolean >> #asInteger >>> true"
	^ Smalltalk allMethods select: [ :each | each refersToSelector: self ]
]
