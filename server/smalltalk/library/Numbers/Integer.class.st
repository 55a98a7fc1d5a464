"
Whole numbers of any size, always exact.

Beyond Number's messages: timesRepeat:, factorial, gcd:, isPrime, the bit operations, and printString: for
other bases.
"
Class {
	#name : 'Integer',
	#superclass : 'Number',
	#package : 'Numbers'
}

{ #category : 'instance creation' }
Integer class >> new [
	^ self error: 'Integers are not made with new. Write one, such as 0.'
]

{ #category : 'testing' }
Integer >> isInteger [
	^ true
]

{ #category : 'testing' }
Integer >> isFraction [
	^ true
]

{ #category : 'testing' }
Integer >> isPrime [
	"(1 to: 12) select: #isPrime >>> #(2 3 5 7 11)"
	self < 2 ifTrue: [ ^ false ].
	2 to: self sqrt floor do: [ :divisor | self \\ divisor = 0 ifTrue: [ ^ false ] ].
	^ true
]

{ #category : 'arithmetic' }
Integer >> factorial [
	"20 factorial >>> 2432902008176640000"
	<primitive: 'Integer.factorial'>
	^ DomainError signal: 'A negative number has no factorial.'
]

{ #category : 'arithmetic' }
Integer >> gcd: anInteger [
	"12 gcd: 18 >>> 6"
	<primitive: 'Integer.gcd:'>
]

{ #category : 'arithmetic' }
Integer >> lcm: anInteger [
	"4 lcm: 6 >>> 12"
	^ (self * anInteger) abs // ((self gcd: anInteger) max: 1)
]

{ #category : 'arithmetic' }
Integer >> sqrt [
	"Exact where the root is an integer that a Float can hold."
	"16 sqrt >>> 4"
	| root |
	root := super sqrt.
	^ (root isFinite and: [ root floor squared = self ]) ifTrue: [ root floor ] ifFalse: [ root ]
]

{ #category : 'rounding' }
Integer >> floor [
	^ self
]

{ #category : 'rounding' }
Integer >> rounded [
	^ self
]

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
	^ -1 - self
]

{ #category : 'bits' }
Integer >> & anInteger [
	^ self bitAnd: anInteger
]

{ #category : 'bits' }
Integer >> | anInteger [
	^ self bitOr: anInteger
]

{ #category : 'bits' }
Integer >> << places [
	^ self bitShift: places
]

{ #category : 'bits' }
Integer >> >> places [
	^ self bitShift: places negated
]

{ #category : 'bits' }
Integer >> highBit [
	"8 highBit >>> 4"
	"0 highBit >>> 0"
	<primitive: 'Integer.highBit'>
]

{ #category : 'enumerating' }
Integer >> timesRepeat: aBlock [
	self timesRepeat: [ aBlock value ]
]

{ #category : 'enumerating' }
Integer >> atRandom [
	"An integer from 1 to the receiver."
	"1 atRandom >>> 1"
	^ (Float random * self) floor + 1
]

{ #category : 'converting' }
Integer >> asCharacter [
	^ Character value: self
]

{ #category : 'printing' }
Integer >> printOn: aStream [
	aStream nextPutAll: (self printStringBase: 10)
]

{ #category : 'printing' }
Integer >> printString [
	^ self printStringBase: 10
]

{ #category : 'printing' }
Integer >> printStringBase: base [
	"255 printStringBase: 16 >>> 'FF'"
	<primitive: 'Integer.printStringBase:'>
	^ self error: 'A base must be between 2 and 36.'
]

{ #category : 'printing' }
Integer >> printString: base [
	^ self printStringBase: base
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base [
	aStream nextPutAll: (self printStringBase: base)
]

{ #category : 'printing' }
Integer >> printStringHex [
	^ self printStringBase: 16
]

{ #category : 'printing' }
Integer >> printPaddedWith: aCharacter to: width [
	"-7 printPaddedWith: $0 to: 4 >>> '-007'"
	self < 0 ifTrue: [ ^ '-' , (self negated printPaddedWith: aCharacter to: width - 1) ].
	^ self printString padLeftTo: width with: aCharacter
]

{ #category : 'printing' }
Integer >> printStringPadded: width [
	"7 printStringPadded: 3 >>> '007'"
	^ self printPaddedWith: $0 to: width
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
Integer >> printWithCommasOn: aStream [
	| digits |
	self < 0 ifTrue: [ aStream nextPut: $- ].
	digits := self abs printString.
	1 to: digits size do: [ :index |
		(index > 1 and: [ digits size - index \\ 3 = 2 ]) ifTrue: [ aStream nextPut: $, ].
		aStream nextPut: (digits at: index) ]
]
