Extension { #name : 'String' }

{ #category : 'ston' }
String >> stonOn: writer [
	"STON toString: 'it''s' >>> '''it\''s'''"
	writer writeString: self
]
