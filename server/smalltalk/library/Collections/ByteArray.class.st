"
A fixed number of integers from 0 to 255, written #[1 2 255].

Use at:, at:put: and size as with an Array, and hex to see it as text.
"
Class {
	#name : 'ByteArray',
	#superclass : 'ArrayedCollection',
	#instVars : [ 'bytes' ],
	#package : 'Collections'
}

{ #category : 'instance creation' }
ByteArray class >> new: size [
	"ByteArray new: 2 >>> #[0 0]"
	^ self basicNew setBytes: (Array new: size withAll: 0)
]

{ #category : 'instance creation' }
ByteArray class >> new: size withAll: byte [
	^ (self new: size) atAllPut: byte
]

{ #category : 'accessing' }
ByteArray >> size [
	^ bytes size
]

{ #category : 'accessing' }
ByteArray >> at: index [
	^ bytes at: index
]

{ #category : 'accessing' }
ByteArray >> at: index put: byte [
	(byte isInteger and: [ byte between: 0 and: 255 ]) ifFalse: [
		^ self error: 'Expected an integer from 0 to 255, but got ' , byte shortPrintString , '.' ].
	^ bytes at: index put: byte
]

{ #category : 'copying' }
ByteArray >> postCopy [
	bytes := bytes copy
]

{ #category : 'converting' }
ByteArray >> asString [
	"#[104 105] asString >>> 'hi'"
	^ bytes collect: #asCharacter as: String
]

{ #category : 'converting' }
ByteArray >> hex [
	"#[1 171] hex >>> '01ab'"
	^ ('' join: (bytes collect: [ :each | each printStringHex padLeftTo: 2 with: $0 ])) asLowercase
]

{ #category : 'printing' }
ByteArray >> printOn: aStream [
	aStream nextPutAll: '#['.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $]
]

{ #category : 'printing' }
ByteArray >> isLiteral [
	^ true
]

{ #category : 'private' }
ByteArray >> setBytes: anArray [
	bytes := anArray
]
