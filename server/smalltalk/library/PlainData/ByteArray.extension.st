Extension { #name : 'ByteArray' }

{ #category : 'plain data' }
ByteArray class >> newFromParts: parts [
	"ByteArray newFromParts: #('0aFF') >>> #[10 255]"
	^ self withAll: (self bytesOfHex: (self onlyPartOf: parts is: String))
]

{ #category : 'plain data' }
ByteArray class >> bytesOfHex: digits [
	<primitive: 'ByteArray class.bytesOfHex:'>
	^ self error: 'Expected pairs of hexadecimal digits, but got ' , digits shortPrintString , '.'
]

{ #category : 'plain data' }
ByteArray >> dataParts [
	^ { self hex }
]
