Extension { #name : 'ScaledDecimal' }

{ #category : 'storing' }
ScaledDecimal >> storeOn: aStream [
	"1.5s2 storeString >>> '1.50s2'"
	"(1s2 / 3) storeString >>> '(1/3s2)'"
	self isLiteral ifTrue: [ ^ self printOn: aStream ].
	aStream nextPut: $(; print: self numerator; nextPut: $/; print: self denominator.
	aStream nextPut: $s; print: self scale; nextPut: $)
]
