Extension { #name : 'Class' }

{ #category : 'plain data' }
Class class >> newFromParts: parts [
	"Every class inherits from Class, but not from its class side, so this serves Class alone."
	"Class newFromParts: #(Point) >>> Point"
	^ PlainData classNamed: (self onlyPartOf: parts is: String)
]
