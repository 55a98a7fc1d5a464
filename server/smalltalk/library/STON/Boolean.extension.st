Extension { #name : 'Boolean' }

{ #category : 'ston' }
Boolean >> stonOn: writer [
	"STON toString: true >>> 'true'"
	writer writeBoolean: self
]
