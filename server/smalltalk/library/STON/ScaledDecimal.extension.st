Extension { #name : 'ScaledDecimal' }

{ #category : 'ston' }
ScaledDecimal >> stonOn: writer [
	"STON toString: 1.25s2 >>> '5/4s2'"
	writer writeScaledDecimal: self
]
