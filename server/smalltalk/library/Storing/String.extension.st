Extension { #name : 'String' }

{ #category : 'storing' }
String >> storeOn: aStream [
	"'it''s' storeString >>> '''it''''s'''"
	"#at:put: storeString >>> '#at:put:'"
	self printOn: aStream
]
