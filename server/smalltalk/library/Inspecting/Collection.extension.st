Extension { #name : 'Collection' }

{ #category : 'inspecting' }
Collection >> inspectorFields [
	"Leaves out the slots that only hold the items."
	"#(4 5) asOrderedCollection inspectorFields >>> #()"
	^ super inspectorFields reject: [ :field | #(storage tally indexedKeys bytes) includes: field key ]
]

{ #category : 'inspecting' }
Collection >> inspectorSize [
	^ self size
]

{ #category : 'inspecting' }
Collection >> inspectorItemsFrom: first to: last [
	"One page of the inspector's list, as associations from a key or an index to an item."
	"#(7 8 9) inspectorItemsFrom: 2 to: 3 >>> { 2 -> 8. 3 -> 9 }"
	| items |
	items := self isSequenceable ifTrue: [ self ] ifFalse: [ self asArray ].
	^ (first to: last) collect: [ :index | index -> (items at: index) ]
]
