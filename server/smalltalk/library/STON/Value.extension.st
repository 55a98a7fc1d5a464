Extension { #name : 'Value' }

{ #category : 'ston' }
Value >> stonShouldWriteNilInstVars [
	"A slot that is left out would be read as its default."
	^ self class allDefaults notEmpty
]
