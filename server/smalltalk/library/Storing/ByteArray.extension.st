Extension { #name : 'ByteArray' }

{ #category : 'storing' }
ByteArray >> storeOn: aStream [
	"#[1 2] storeString >>> '#[1 2]'"
	self class == ByteArray ifTrue: [ ^ self printOn: aStream ].
	self storeOn: aStream parts: [ :out | out nextPutAll: self className; nextPutAll: ' withAll: '; store: self asArray ]
]
