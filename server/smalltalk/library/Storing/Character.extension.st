Extension { #name : 'Character' }

{ #category : 'storing' }
Character >> storeOn: aStream [
	"$a storeString >>> '$a'"
	"Character tab storeString >>> '(Character value: 9)'"
	self isLiteral ifTrue: [ ^ aStream nextPut: $$; nextPut: self ].
	aStream nextPutAll: '(Character value: '; print: self codePoint; nextPut: $)
]
