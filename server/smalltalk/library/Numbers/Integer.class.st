"
Whole numbers of any size, always exact.

Beyond Number's messages: timesRepeat:, factorial, gcd:, isPrime, the bit operations such as bitAnd: and
bitShift:, and printStringBase: and printStringPadded: for other bases and fixed widths.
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

{ #category : 'primes' }
Integer class >> primesUpTo: limit [
	"As in Pharo, the limit itself is left out."
	"Integer primesUpTo: 13 >>> #(2 3 5 7 11)"
	^ Array streamContents: [ :primes | self primesUpTo: limit do: [ :each | primes nextPut: each ] ]
]

{ #category : 'primes' }
Integer class >> primesUpTo: limit do: aBlock [
	"Array streamContents: [ :stream | Integer primesUpTo: 6 do: [ :each | stream nextPut: each ] ] >>> #(2 3 5)"
	| isComposite |
	isComposite := Array new: (limit asInteger - 1 max: 0) withAll: false.
	2 to: isComposite size do: [ :each |
		(isComposite at: each) ifFalse: [
			aBlock value: each.
			each * each to: isComposite size by: each do: [ :multiple | isComposite at: multiple put: true ] ] ]
]

{ #category : 'testing' }
Integer >> isInteger [
	"(6 / 3) isInteger >>> true"
	^ true
]

{ #category : 'testing' }
Integer >> isFraction [
	"4 isFraction >>> true"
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
	"Exact where the root is an integer."
	"16 sqrt >>> 4"
	"1e400 sqrt >>> 1e200"
	| root |
	self > SmallInteger maxVal ifTrue: [ ^ super sqrt ].
	root := self asFloat sqrt.
	^ root floor squared = self ifTrue: [ root floor ] ifFalse: [ root ]
]

{ #category : 'arithmetic' }
Integer >> sqrtFloor [
	"99 sqrtFloor >>> 9"
	^ self nthRootTruncated: 2
]

{ #category : 'arithmetic' }
Integer >> nthRootTruncated: degree [
	"-100 nthRootTruncated: 3 >>> -4"
	<primitive: 'Integer.nthRootTruncated:'>
	(degree isInteger and: [ degree > 0 ]) ifFalse: [ ^ self errorDegree: degree ].
	self >= 0 ifTrue: [ ^ self sign ].
	^ degree even ifTrue: [ self errorEvenRoot ] ifFalse: [ (self negated nthRootTruncated: degree) negated ]
]

{ #category : 'arithmetic' }
Integer >> raisedTo: exponent modulo: modulus [
	"7 raisedTo: 1e30 modulo: 1000 >>> 1"
	<primitive: 'Integer.raisedTo:modulo:'>
	^ (self raisedTo: exponent) \\ modulus
]

{ #category : 'arithmetic' }
Integer >> numberOfCombinationsTaken: count [
	"The ways to choose that many of the receiver's number of things."
	"49 numberOfCombinationsTaken: 6 >>> 13983816"
	(count between: 0 and: self) ifFalse: [ ^ 0 ].
	^ (1 to: (count min: self - count)) inject: 1 into: [ :ways :each | ways * (self - each + 1) // each ]
]

{ #category : 'arithmetic' }
Integer >> take: count [
	"5 take: 2 >>> 10"
	^ self numberOfCombinationsTaken: count
]

{ #category : 'rounding' }
Integer >> floor [
	"-4 floor >>> -4"
	^ self
]

{ #category : 'rounding' }
Integer >> rounded [
	"-4 rounded >>> -4"
	^ self
]

{ #category : 'enumerating' }
Integer >> timesRepeat: aBlock [
	"String streamContents: [ :stream | 3 timesRepeat: [ stream nextPut: $z ] ] >>> 'zzz'"
	self timesRepeat: [ aBlock value ]
]

{ #category : 'enumerating' }
Integer >> atRandom [
	"An integer from 1 to the receiver."
	"1 atRandom >>> 1"
	self < 1 ifTrue: [ ^ self = 0 ifTrue: [ 0 ] ifFalse: [ self negated atRandom negated ] ].
	^ self < 1e12 ifTrue: [ (Float random * self) floor + 1 ] ifFalse: [ self atRandom: Random new ]
]

{ #category : 'enumerating' }
Integer >> atRandom: aRandom [
	"(6 atRandom: (Random seed: 99999)) >>> 5"
	^ aRandom nextInteger: self
]

{ #category : 'converting' }
Integer >> asCharacter [
	"65 asCharacter >>> $A"
	^ Character value: self
]

{ #category : 'converting' }
Integer >> asCharacterDigit [
	"11 asCharacterDigit >>> $B"
	^ '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' at: self + 1
]

{ #category : 'primes' }
Integer >> isPrime [
	"Certain up to 24 digits. Beyond that, a composite made for the purpose could pass."
	"(1 to: 12) select: #isPrime >>> #(2 3 5 7 11)"
	<primitive: 'Integer.isPrime'>
]

{ #category : 'primes' }
Integer >> isProbablyPrime [
	"(2 ** 127 - 1) isProbablyPrime >>> true"
	^ self isPrime
]

{ #category : 'primes' }
Integer >> primeFactors [
	"360 primeFactors >>> #(2 2 2 3 3 5)"
	| rest divisor |
	self < 1 ifTrue: [ ^ DomainError signal: 'Only a positive integer has prime factors.' ].
	rest := self.
	divisor := 2.
	^ Array streamContents: [ :factors |
		[ divisor * divisor <= rest ] whileTrue: [
			rest \\ divisor = 0
				ifTrue: [ factors nextPut: divisor. rest := rest // divisor ]
				ifFalse: [ divisor := divisor + 1 ] ].
		rest > 1 ifTrue: [ factors nextPut: rest ] ]
]

{ #category : 'private' }
Integer >> exactRoot: degree [
	| root |
	root := self nthRootTruncated: degree.
	^ (root raisedToInteger: degree) = self ifTrue: [ root ]
]

{ #category : 'private' }
Integer >> inexactRoot: degree [
	"A root with more bits than a Float loses nothing by being truncated first."
	^ self highBit // degree > 64
		ifTrue: [ (self nthRootTruncated: degree) asFloat ]
		ifFalse: [ super inexactRoot: degree ]
]

{ #category : 'private' }
Integer >> largeLogarithmBy: selector [
	| dropped |
	dropped := self highBit - 64 max: 0.
	^ ((self >> dropped) asFloat perform: selector) + ((2.0 perform: selector) * dropped)
]
