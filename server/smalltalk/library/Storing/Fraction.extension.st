Extension { #name : 'Fraction' }

{ #category : 'storing' }
Fraction >> storeOn: aStream [
	"(-2 / 6) storeString >>> '(-1/3)'"
	self printOn: aStream
]
