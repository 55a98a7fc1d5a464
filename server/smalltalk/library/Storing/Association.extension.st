Extension { #name : 'Association' }

{ #category : 'storing' }
Association >> storeOn: aStream [
	"(#a -> 'b') storeString >>> '(#a->''b'')'"
	self storeOn: aStream ifLibrary: [ :out | out store: key operator: '->' store: value ]
]
