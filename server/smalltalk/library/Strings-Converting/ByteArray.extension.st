Extension { #name : 'ByteArray' }

{ #category : 'converting' }
ByteArray >> utf8Decoded [
	"#[110 195 169] utf8Decoded >>> 'né'"
	<primitive: 'ByteArray.utf8Decoded'>
	^ self error: self shortPrintString , ' is not valid UTF-8.'
]
