Extension { #name : 'Set' }

{ #category : 'inspecting' }
Set >> inspectorItemsFrom: first to: last [
	"#(7 8 9) asSet inspectorItemsFrom: 2 to: 3 >>> { 2 -> 8. 3 -> 9 }"
	^ (storage associationsFrom: first to: last) withIndexCollect: [ :each :index | first + index - 1 -> each key ]
]
