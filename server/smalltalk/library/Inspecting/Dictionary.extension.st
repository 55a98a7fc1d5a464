Extension { #name : 'Dictionary' }

{ #category : 'inspecting' }
Dictionary >> inspectorItemsFrom: first to: last [
	"{ #a -> 1. #b -> 2 } asDictionary inspectorItemsFrom: 2 to: 2 >>> { #b -> 2 }"
	^ storage associationsFrom: first to: last
]
