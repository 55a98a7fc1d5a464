Extension { #name : 'ByteArray' }

{ #category : 'converting' }
ByteArray >> utf8Decoded [
	"#[110 195 169] utf8Decoded >>> 'né'"
	<primitive: 'ByteArray.utf8Decoded'>
	^ self error: self shortPrintString , ' is not valid UTF-8.'
]

{ #category : 'converting' }
ByteArray >> base64Encoded [
	"#[111 110] base64Encoded >>> 'b24='"
	<primitive: 'ByteArray.base64Encoded'>
]
