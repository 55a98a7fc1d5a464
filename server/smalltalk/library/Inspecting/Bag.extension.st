Extension { #name : 'Bag' }

{ #category : 'inspecting' }
Bag >> inspectorSize [
	^ storage size
]

{ #category : 'inspecting' }
Bag >> inspectorItemsFrom: first to: last [
	"Each distinct element, after how often it occurs."
	"'noo' asBag inspectorItemsFrom: 1 to: 2 >>> { 1 -> $n. 2 -> $o }"
	^ (storage associationsFrom: first to: last) collect: [ :each | each value -> each key ]
]
