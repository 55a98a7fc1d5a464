Extension { #name : 'Fraction' }

{ #category : 'ston' }
Fraction >> stonOn: writer [
	"STON toString: -2 / 3 >>> '-2/3'"
	writer writeFraction: self
]
