Extension { #name : 'HashedStorage' }

{ #category : 'inspecting' }
HashedStorage >> associationsFrom: first to: last [
	"Some of the entries, without copying the rest."
	<primitive: 'HashedStorage.associationsFrom:to:'>
]
