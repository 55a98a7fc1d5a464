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
	"ByteArray new: 2 withAll: 255 >>> #[255 255]"
	^ (self new: size) atAllPut: byte
]

{ #category : 'instance creation' }
ByteArray class >> readHexFrom: aString [
	"ByteArray readHexFrom: '0aFF' >>> #[10 255]"
	| digits |
	digits := aString collect: [ :each | '0123456789abcdef' indexOf: each asLowercase ] as: Array.
	(digits size odd or: [ digits includes: 0 ]) ifTrue: [
		^ self error: 'Expected pairs of hexadecimal digits, but got ' , aString shortPrintString , '.' ].
	^ self withAll: (digits - 1 pairsCollect: [ :high :low | high * 16 + low ])
]

{ #category : 'accessing' }
ByteArray >> size [
	"#[10 0] size >>> 2"
	^ bytes size
]

{ #category : 'accessing' }
ByteArray >> at: index [
	"#[10 0] at: 1 >>> 10"
	^ bytes at: index
]

{ #category : 'accessing' }
ByteArray >> at: index put: byte [
	"#[10 0] copy at: 2 put: 255; yourself >>> #[10 255]"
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

{ #category : 'converting' }
ByteArray >> asByteArray [
	"#[10] in: [ :original | original asByteArray == original ] >>> true"
	^ self
]

{ #category : 'converting' }
ByteArray >> asInteger [
	"The first byte is the most significant."
	"#[1 2] asInteger >>> 258"
	^ self inject: 0 into: [ :total :each | total * 256 + each ]
]

{ #category : 'printing' }
ByteArray >> printOn: aStream [
	"#[10 0] printString >>> '#[10 0]'"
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
