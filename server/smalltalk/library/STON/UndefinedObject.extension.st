Extension { #name : 'UndefinedObject' }

{ #category : 'ston' }
UndefinedObject >> stonOn: writer [
	"STON toString: nil >>> 'nil'"
	writer writeNull
]
