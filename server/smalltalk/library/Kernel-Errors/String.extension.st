Extension { #name : 'String' }

{ #category : 'left out' }
String >> asFileReference [
	"[ 'plant.csv' asFileReference ] on: Error do: #class >>> NotSupported"
	NotSupported signal: 'asFileReference is left out. Scripts cannot reach files; use webhmi import and webhmi run.'
]
