Extension { #name : 'String' }

{ #category : 'bytes' }
String >> asByteArray [
	"A byte for each character, or four if any needs more than one. For UTF-8, use utf8Encoded."
	"'né' asByteArray >>> #[110 233]"
	"'aж' asByteArray >>> #[0 0 0 97 0 0 4 54]"
	| shifts |
	shifts := self isByteString ifTrue: [ #(0) ] ifFalse: [ #(-24 -16 -8 0) ].
	^ ByteArray streamContents: [ :bytes |
		self do: [ :each | shifts do: [ :shift | bytes nextPut: (each codePoint bitShift: shift) \\ 256 ] ] ]
]

{ #category : 'bytes' }
String >> utf8Encoded [
	"'né' utf8Encoded >>> #[110 195 169]"
	^ self utf8Bytes asByteArray
]

{ #category : 'bytes' }
String >> base64Decoded [
	"'b24=' base64Decoded >>> #[111 110]"
	^ self base64Bytes asByteArray
]

{ #category : 'bytes' }
String >> asHex [
	"'on' asHex >>> '16r6F16r6E'"
	^ '' join: (self asArray collect: #hex)
]

{ #category : 'web' }
String >> asHTMLString [
	"'a < b & c > d' asHTMLString >>> 'a &lt; b &amp; c &gt; d'"
	^ ((self copyReplaceAll: '&' with: '&amp;') copyReplaceAll: '<' with: '&lt;')
		copyReplaceAll: '>' with: '&gt;'
]

{ #category : 'web' }
String >> urlEncoded [
	"'né 1/a-b' urlEncoded >>> 'n%C3%A9%201%2Fa-b'"
	^ String streamContents: [ :stream |
		self utf8Bytes do: [ :byte |
			(byte < 128 and: [ byte asCharacter isAlphaNumeric or: [ '-_.~' includes: byte asCharacter ] ])
				ifTrue: [ stream nextPut: byte asCharacter ]
				ifFalse: [ stream << $% << (byte printStringHex padLeftTo: 2 with: $0) ] ] ]
]

{ #category : 'web' }
String >> urlDecoded [
	"'n%C3%a9%201' urlDecoded >>> 'né 1'"
	| text |
	text := self readStream.
	^ (ByteArray streamContents: [ :bytes |
		[ text atEnd ] whileFalse: [
			bytes nextPutAll: ((text peekFor: $%)
				ifTrue: [ { (text next: 2) asEscapedByte } ]
				ifFalse: [ (text next: 1) utf8Bytes ]) ] ]) utf8Decoded
]

{ #category : 'private' }
String >> utf8Bytes [
	<primitive: 'String.utf8Bytes'>
]

{ #category : 'private' }
String >> base64Bytes [
	<primitive: 'String.base64Bytes'>
	^ self error: self shortPrintString , ' is not valid Base64.'
]

{ #category : 'private' }
String >> asEscapedByte [
	(self size = 2 and: [ self allSatisfy: [ :each | each digitValue between: 0 and: 15 ] ]) ifFalse: [
		^ self error: 'A percent sign needs two hexadecimal digits, not ' , self printString , '.' ].
	^ self first digitValue * 16 + self last digitValue
]
