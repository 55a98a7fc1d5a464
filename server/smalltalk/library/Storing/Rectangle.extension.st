Extension { #name : 'Rectangle' }

{ #category : 'storing' }
Rectangle >> storeOn: aStream [
	"(1 @ 2 corner: 3 @ 4) storeString >>> '((1@2) corner: (3@4))'"
	self storeOn: aStream ifLibrary: [ :out | out store: origin; nextPutAll: ' corner: '; store: corner ]
]
