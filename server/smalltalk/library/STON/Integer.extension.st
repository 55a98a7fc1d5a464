Extension { #name : 'Integer' }

{ #category : 'ston' }
Integer >> stonOn: writer [
	"STON toString: -12 >>> '-12'"
	writer writeInteger: self
]
