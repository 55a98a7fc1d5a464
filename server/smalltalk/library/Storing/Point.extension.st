Extension { #name : 'Point' }

{ #category : 'storing' }
Point >> storeOn: aStream [
	"(1 @ -2) storeString >>> '(1@ -2)'"
	self storeOn: aStream ifLibrary: [ :out | out store: x operator: '@' store: y ]
]
