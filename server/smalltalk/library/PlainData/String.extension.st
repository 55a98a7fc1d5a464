Extension { #name : 'String' }

{ #category : 'plain data' }
String class >> newFromParts: parts [
	^ self error: self name withArticle capitalized , ' is written as a literal, without the name of its class.'
]
