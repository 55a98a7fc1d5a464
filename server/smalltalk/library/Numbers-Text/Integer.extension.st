Extension { #name : 'Integer' }

{ #category : 'reading' }
Integer class >> readFrom: aStreamOrString ifFail: aBlock [
	"Reads decimal digits only."
	"Integer readFrom: '-12.5' >>> -12"
	| stream start sign digits |
	stream := self streamOn: aStreamOrString.
	start := stream position.
	sign := (stream peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
	digits := self digitsFrom: stream base: 10.
	digits isEmpty ifFalse: [ ^ sign * (Number readFrom: digits) ].
	stream position: start.
	^ aBlock value
]

{ #category : 'reading' }
Integer class >> readFrom: aStreamOrString radix: base [
	"Integer readFrom: '1102' radix: 2 >>> 6"
	^ self readFrom: aStreamOrString base: base
]

{ #category : 'printing' }
Integer >> printOn: aStream [
	"{ 12. -3 } printString >>> '#(12 -3)'"
	aStream nextPutAll: (self printStringBase: 10)
]

{ #category : 'printing' }
Integer >> printString [
	"-1e18 printString >>> '-1000000000000000000'"
	^ self printStringBase: 10
]

{ #category : 'printing' }
Integer >> printStringBase: base [
	"255 printStringBase: 16 >>> 'FF'"
	<primitive: 'Integer.printStringBase:'>
	^ self errorBase: base
]

{ #category : 'printing' }
Integer >> printStringHex [
	"3054 printStringHex >>> 'BEE'"
	^ self printStringBase: 16
]

{ #category : 'printing' }
Integer >> printPaddedWith: aCharacter to: width [
	"The padding goes before any sign."
	"-7 printPaddedWith: $_ to: 4 >>> '__-7'"
	^ self printPaddedWith: aCharacter to: width base: 10
]

{ #category : 'printing' }
Integer >> printStringPadded: width [
	"-7 printStringPadded: 4 >>> '-007'"
	^ self printStringLength: width padded: true
]

{ #category : 'printing' }
Integer >> isLiteral [
	^ true
]

{ #category : 'printing' }
Integer >> asStringWithCommas [
	"-7654321 asStringWithCommas >>> '-7,654,321'"
	^ String streamContents: [ :stream | self printWithCommasOn: stream ]
]

{ #category : 'printing' }
Integer >> radix: base [
	"35 radix: 36 >>> 'Z'"
	^ self printStringBase: base
]

{ #category : 'printing' }
Integer >> printStringRadix: base [
	"-5 printStringRadix: 2 >>> '-2r101'"
	^ self signText , base printString , 'r' , (self abs printStringBase: base)
]

{ #category : 'printing' }
Integer >> storeStringBase: base [
	"{ 64 storeStringBase: 8. 64 storeStringBase: 10 } >>> #('8r100' '64')"
	^ base = 10 ifTrue: [ self printString ] ifFalse: [ self printStringRadix: base ]
]

{ #category : 'printing' }
Integer >> storeStringHex [
	"171 storeStringHex >>> '16rAB'"
	^ self printStringRadix: 16
]

{ #category : 'printing' }
Integer >> hex [
	"171 hex >>> '16rAB'"
	^ self storeStringHex
]

{ #category : 'padding' }
Integer >> printPaddedWith: aCharacter to: width base: base [
	"5 printPaddedWith: $0 to: 8 base: 2 >>> '00000101'"
	^ (self printStringBase: base) padLeftTo: width with: aCharacter
]

{ #category : 'padding' }
Integer >> printStringLength: width [
	"42 printStringLength: 4 >>> '  42'"
	^ self printStringLength: width padded: false
]

{ #category : 'padding' }
Integer >> printStringLength: width padded: withZeros [
	"42 printStringLength: 4 padded: true >>> '0042'"
	^ self printStringBase: 10 length: width padded: withZeros
]

{ #category : 'padding' }
Integer >> printStringBase: base length: width padded: withZeros [
	"Zeros go after the sign, and spaces before it."
	"-26 printStringBase: 16 length: 5 padded: true >>> '-001A'"
	withZeros ifFalse: [ ^ self printPaddedWith: Character space to: width base: base ].
	^ self signText , (self abs printPaddedWith: $0 to: width - self signBit base: base)
]

{ #category : 'padding' }
Integer >> printOn: aStream base: base length: width padded: withZeros [
	"String streamContents: [ :stream | -6 printOn: stream base: 2 length: 6 padded: false ] >>> '  -110'"
	aStream nextPutAll: (self printStringBase: base length: width padded: withZeros)
]

{ #category : 'printing for people' }
Integer >> printWithCommasOn: aStream [
	"String streamContents: [ :stream | 1000 printWithCommasOn: stream ] >>> '1,000'"
	self printSeparatedBy: $, every: 3 signed: false on: aStream
]

{ #category : 'printing for people' }
Integer >> printSeparatedBy: aCharacter every: count signed: showsPlus on: aStream [
	"String streamContents: [ :stream | 12345 printSeparatedBy: $_ every: 2 signed: true on: stream ] >>> '+1_23_45'"
	| digits |
	aStream nextPutAll: ((showsPlus and: [ self >= 0 ]) ifTrue: [ '+' ] ifFalse: [ self signText ]).
	digits := self abs printString.
	digits withIndexDo: [ :digit :index |
		(index > 1 and: [ digits size - index + 1 \\ count = 0 ]) ifTrue: [ aStream nextPut: aCharacter ].
		aStream nextPut: digit ]
]

{ #category : 'printing for people' }
Integer >> printStringRoman [
	"2049 printStringRoman >>> 'MMXLIX'"
	| rest |
	rest := self abs.
	^ String streamContents: [ :stream |
		stream nextPutAll: self signText.
		#( 1000 900 500 400 100 90 50 40 10 9 5 4 1 ) with: #( M CM D CD C XC L XL X IX V IV I ) do: [ :worth :letters |
			stream nextPutAll: (letters asString repeat: rest // worth).
			rest := rest \\ worth ] ]
]

{ #category : 'printing for people' }
Integer >> asWords [
	"-2000341 asWords >>> 'negative two million, three hundred forty-one'"
	| names groups |
	self = 0 ifTrue: [ ^ 'zero' ].
	self < 0 ifTrue: [ ^ 'negative ' , self negated asWords ].
	self < 1e36 ifFalse: [ ^ self error: 'Only an integer of up to 36 digits can be put in words.' ].
	names := #( '' thousand million billion trillion quadrillion quintillion sextillion septillion octillion nonillion decillion ).
	groups := (names size to: 1 by: -1) select: [ :place | (self digitAt: place base: 1000) > 0 ].
	^ ', ' join: (groups collect: [ :place | ((self digitAt: place base: 1000) wordsBelowThousand , ' ' , (names at: place)) trimRight ])
]

{ #category : 'private' }
Integer >> signText [
	^ self < 0 ifTrue: [ '-' ] ifFalse: [ '' ]
]

{ #category : 'private' }
Integer >> wordsBelowThousand [
	| unit head |
	self < 20 ifTrue: [
		^ (#( one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
			seventeen eighteen nineteen ) at: self) asString ].
	unit := self < 100 ifTrue: [ 10 ] ifFalse: [ 100 ].
	head := self < 100
		ifTrue: [ (#( twenty thirty forty fifty sixty seventy eighty ninety ) at: self // 10 - 1) asString ]
		ifFalse: [ (self // 100) wordsBelowThousand , ' hundred' ].
	self \\ unit = 0 ifTrue: [ ^ head ].
	^ head , (self < 100 ifTrue: [ '-' ] ifFalse: [ ' ' ]) , (self \\ unit) wordsBelowThousand
]

{ #category : 'printing' }
Integer >> humanReadableSISizeString [
	"As a number of bytes, in units that grow by 1000."
	"999 humanReadableSISizeString >>> '999 B'"
	"1000 humanReadableSISizeString >>> '1.00 kB'"
	"2345678901 humanReadableSISizeString >>> '2.35 GB'"
	| prefixes step |
	self < 1000 ifTrue: [ ^ self printString , ' B' ].
	prefixes := #( 'k' 'M' 'G' 'T' 'P' 'E' ).
	step := self printString size - 1 // 3 min: prefixes size.
	^ (self / (1000 raisedTo: step) printShowingDecimalPlaces: 2) , ' ' , (prefixes at: step) , 'B'
]
