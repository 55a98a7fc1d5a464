Extension { #name : 'Collection' }

{ #category : 'object literals' }
Collection >> asObjectOf: classOrName [
	"An instance with the slots that the receiver names: as a dictionary, as associations, or as names and
	values in turn."
	"{ 'y' -> 5. #x -> 4 } asObjectOf: #Point >>> (4 @ 5)"
	"#(start 1 stop 3) asObjectOf: Interval >>> (1 to: 3)"
	| target |
	target := classOrName isClass ifTrue: [ classOrName ] ifFalse: [ PlainData classNamed: classOrName ].
	^ (PlainData checkInstancesOf: target) newFromSlots: self asSlotAssociations
]

{ #category : 'private' }
Collection >> asSlotAssociations [
	| elements |
	self isDictionary ifTrue: [ ^ self associations ].
	elements := self asArray.
	(elements allSatisfy: [ :each | each isKindOf: Association ]) ifTrue: [ ^ elements ].
	elements size odd ifTrue: [ self error: 'Expected a value after the name of each slot.' ].
	^ (1 to: elements size by: 2) collect: [ :index | (elements at: index) -> (elements at: index + 1) ]
]
