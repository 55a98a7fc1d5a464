Extension { #name : 'BlockClosure' }

{ #category : 'storing' }
BlockClosure >> storeOn: aStream [
	"[ :each | each + 1 ] storeString >>> '[ :each | each + 1 ]'"
	aStream nextPutAll: (self selfContainedSource ifNil: [
		self error: 'No expression rebuilds a block that uses self, ^ or a variable from outside.' ])
]

{ #category : 'private' }
BlockClosure >> selfContainedSource [
	<primitive: 'BlockClosure.selfContainedSource'>
]
