Extension { #name : 'SortedCollection' }

{ #category : 'ston' }
SortedCollection class >> fromSton: reader [
	"Pharo writes the slots of its own implementation, which are read too."
	"(STON fromString: 'SortedCollection[3,1]') asArray >>> #(1 3)"
	"(STON fromString: 'SortedCollection{#array:[1,3,nil],#firstIndex:1,#lastIndex:2}') asArray >>> #(1 3)"
	| slots |
	reader isAtMap ifFalse: [ ^ reader fill: self new with: reader parseElements ].
	slots := Dictionary new.
	reader parseMapDo: [ :name :value |
		slots at: (self dataSlotNamed: name among: #( array firstIndex lastIndex )) put: value ].
	^ reader fill: self new with: ((self slot: #array in: slots is: Array)
		copyFrom: (self slot: #firstIndex in: slots is: SmallInteger)
		to: (self slot: #lastIndex in: slots is: SmallInteger))
]
