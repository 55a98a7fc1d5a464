Extension { #name : 'Integer' }

{ #category : 'bits' }
Integer >> bitAnd: anInteger [
	"12 bitAnd: 10 >>> 8"
	<primitive: 'Integer.bitAnd:'>
]

{ #category : 'bits' }
Integer >> bitOr: anInteger [
	"12 bitOr: 10 >>> 14"
	<primitive: 'Integer.bitOr:'>
]

{ #category : 'bits' }
Integer >> bitXor: anInteger [
	"12 bitXor: 10 >>> 6"
	<primitive: 'Integer.bitXor:'>
]

{ #category : 'bits' }
Integer >> bitShift: places [
	"1 bitShift: 64 >>> 18446744073709551616"
	"-5 bitShift: -1 >>> -3"
	<primitive: 'Integer.bitShift:'>
]

{ #category : 'bits' }
Integer >> bitInvert [
	"5 bitInvert >>> -6"
	^ -1 - self
]

{ #category : 'bits' }
Integer >> & anInteger [
	"2r110 & 2r011 >>> 2r010"
	^ self bitAnd: anInteger
]

{ #category : 'bits' }
Integer >> | anInteger [
	"2r110 | 2r011 >>> 2r111"
	^ self bitOr: anInteger
]

{ #category : 'bits' }
Integer >> << places [
	"3 << 4 >>> 48"
	^ self bitShift: places
]

{ #category : 'bits' }
Integer >> >> places [
	"48 >> 4 >>> 3"
	^ self bitShift: places negated
]

{ #category : 'bits' }
Integer >> highBit [
	"8 highBit >>> 4"
	"0 highBit >>> 0"
	<primitive: 'Integer.highBit'>
	^ self error: 'A negative integer has no highest bit. Use highBitOfMagnitude.'
]

{ #category : 'bits' }
Integer >> highBitOfMagnitude [
	"-9 highBitOfMagnitude >>> 4"
	^ self abs highBit
]

{ #category : 'bits' }
Integer >> lowBit [
	"2r101000 lowBit >>> 4"
	<primitive: 'Integer.lowBit'>
]

{ #category : 'bits' }
Integer >> bitAt: index [
	"The lowest bit has the index 1."
	"2r100 bitAt: 3 >>> 1"
	^ self >> (index - 1) bitAnd: 1
]

{ #category : 'bits' }
Integer >> bitAt: index put: bit [
	"2r101 bitAt: 2 put: 1 >>> 2r111"
	(bit = 0 or: [ bit = 1 ]) ifFalse: [ ^ self error: 'A bit is 0 or 1, not ' , bit shortPrintString , '.' ].
	^ (self bitClear: 1 << (index - 1)) bitOr: bit << (index - 1)
]

{ #category : 'bits' }
Integer >> bitClear: mask [
	"2r1111 bitClear: 2r0101 >>> 2r1010"
	^ self bitAnd: mask bitInvert
]

{ #category : 'bits' }
Integer >> allMask: mask [
	"2r1110 allMask: 2r0011 >>> false"
	^ (self bitAnd: mask) = mask
]

{ #category : 'bits' }
Integer >> anyMask: mask [
	"2r1110 anyMask: 2r0011 >>> true"
	^ (self bitAnd: mask) ~= 0
]

{ #category : 'bits' }
Integer >> noMask: mask [
	"2r1100 noMask: 2r0011 >>> true"
	^ (self bitAnd: mask) = 0
]

{ #category : 'bits' }
Integer >> isPowerOfTwo [
	"(-4 to: 9) select: #isPowerOfTwo >>> #(1 2 4 8)"
	^ self > 0 and: [ self noMask: self - 1 ]
]

{ #category : 'bits' }
Integer >> hashMultiply [
	"Spreads a hash over 28 bits, for combining it with another."
	"3 hashMultiply >>> 4993575"
	^ (self bitAnd: 16rFFFFFFF) * 1664525 bitAnd: 16rFFFFFFF
]

{ #category : 'digits' }
Integer >> digitAt: index base: base [
	"The lowest digit has the index 1."
	"16rA7 digitAt: 2 base: 16 >>> 10"
	^ self // (base raisedToInteger: index - 1) \\ base
]

{ #category : 'digits' }
Integer >> decimalDigitAt: index [
	"975 decimalDigitAt: 3 >>> 9"
	^ self digitAt: index base: 10
]

{ #category : 'digits' }
Integer >> numberOfDigitsInBase: base [
	"256 numberOfDigitsInBase: 16 >>> 3"
	^ ((self abs max: 1) floorLog: base) + 1
]

{ #category : 'digits' }
Integer >> numberOfDigits [
	"-999 numberOfDigits >>> 3"
	^ self numberOfDigitsInBase: 10
]

{ #category : 'digits' }
Integer >> decimalDigitLength [
	"1000 decimalDigitLength >>> 4"
	^ self numberOfDigits
]

{ #category : 'digits' }
Integer >> digitSum [
	"-975 digitSum >>> 21"
	^ self abs printString inject: 0 into: [ :sum :digit | sum + digit digitValue ]
]

{ #category : 'digits' }
Integer >> asByteArray [
	"The bytes of the magnitude, highest first."
	"16r01FF02 asByteArray >>> #[1 255 2]"
	| digits |
	digits := self abs printPaddedWith: $0 to: (self highBitOfMagnitude + 7 // 8 max: 1) * 2 base: 16.
	^ ByteArray withAll: ((1 to: digits size by: 2) collect: [ :index |
		(digits at: index) digitValue * 16 + (digits at: index + 1) digitValue ])
]
