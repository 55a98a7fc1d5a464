Extension { #name : 'Metaclass' }

{ #category : 'plain data' }
Metaclass class >> newFromParts: parts [
	"Metaclass newFromParts: #(Point) >>> Point class"
	^ (Class newFromParts: parts) class
]
