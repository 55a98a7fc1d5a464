"
A 64-bit floating-point number, written 2.5 or 1.0e-9. It is quick, but not exact: compare with closeTo:.

Float pi, e, infinity and nan are its constants. Use round: and printShowingDecimalPlaces: for display.
"
Class {
	#name : 'Float',
	#superclass : 'Number',
	#package : 'Numbers'
}

{ #category : 'constants' }
Float class >> pi [
	"Float pi round: 4 >>> 3.1416"
	^ 3.141592653589793
]

{ #category : 'constants' }
Float class >> e [
	"Float e ln >>> 1.0"
	^ 2.718281828459045
]

{ #category : 'constants' }
Float class >> epsilon [
	"1.0 + Float epsilon >>> 1.0 successor"
	^ 2.220446049250313e-16
]

{ #category : 'constants' }
Float class >> infinity [
	"Float infinity > 1e999 >>> true"
	<primitive: 'Float class.infinity'>
]

{ #category : 'constants' }
Float class >> negativeInfinity [
	"Float negativeInfinity printString >>> 'Float infinity negated'"
	^ self infinity negated
]

{ #category : 'constants' }
Float class >> nan [
	"Float nan = Float nan >>> false"
	<primitive: 'Float class.nan'>
]

{ #category : 'constants' }
Float class >> halfPi [
	"Float halfPi radiansToDegrees >>> 90.0"
	^ self pi / 2
]

{ #category : 'constants' }
Float class >> twoPi [
	"Float twoPi radiansToDegrees >>> 360.0"
	^ self pi * 2
]

{ #category : 'constants' }
Float class >> zero [
	"Float zero >>> 0.0"
	^ 0.0
]

{ #category : 'constants' }
Float class >> one [
	"Float one >>> 1.0"
	^ 1.0
]

{ #category : 'constants' }
Float class >> negativeZero [
	"Float negativeZero signBit >>> 1"
	^ -0.0
]

{ #category : 'constants' }
Float class >> machineEpsilon [
	"Float machineEpsilon >>> 1.0 ulp"
	^ self epsilon
]

{ #category : 'constants' }
Float class >> fmax [
	"Float fmax successor >>> Float infinity"
	^ 1.7976931348623157e308
]

{ #category : 'constants' }
Float class >> fmin [
	"Float fmin / 2 >>> 0.0"
	^ 5.0e-324
]

{ #category : 'constants' }
Float class >> fminNormalized [
	"Float fminNormalized exponent >>> -1022"
	^ 2.2250738585072014e-308
]

{ #category : 'constants' }
Float class >> precision [
	"The bits in a significand."
	"(2.0 ** Float precision) ulp >>> 2.0"
	^ 53
]

{ #category : 'constants' }
Float class >> defaultComparisonPrecision [
	"How far apart two numbers can be for closeTo:."
	"0 closeTo: Float defaultComparisonPrecision * 2 >>> false"
	^ 0.0001
]

{ #category : 'instance creation' }
Float class >> random [
	"From 0 up to 1, and different in each run. A Random can repeat its sequence."
	"Float random floor >>> 0"
	<primitive: 'Float class.random'>
]

{ #category : 'testing' }
Float >> isFloat [
	"2.0 isFloat >>> true"
	^ true
]

{ #category : 'testing' }
Float >> isNaN [
	"Float nan isNaN >>> true"
	^ self ~= self
]

{ #category : 'testing' }
Float >> isInfinite [
	"(Float fmax * -2) isInfinite >>> true"
	^ self abs = Float infinity
]

{ #category : 'arithmetic' }
Float >> negated [
	"0.0 negated printString >>> '-0.0'"
	<primitive: 'Float.negated'>
]

{ #category : 'arithmetic' }
Float >> abs [
	"-2.5 abs >>> 2.5"
	<primitive: 'Float.abs'>
]

{ #category : 'rounding' }
Float >> round: places [
	"3.14159 round: 2 >>> 3.14"
	^ self isFinite ifTrue: [ (self asExactFraction round: places) asFloat ] ifFalse: [ self ]
]

{ #category : 'converting' }
Float >> asFloat [
	^ self
]

{ #category : 'converting' }
Float >> asMinimalDecimalFraction [
	"The shortest decimal that reads back as the receiver."
	"0.35 asMinimalDecimalFraction >>> (7 / 20)"
	self isFinite ifFalse: [ ^ self errorNotFinite ].
	^ (self decimalString , 's') asNumber asExactFraction
]

{ #category : 'converting' }
Float >> asTrueFraction [
	"0.1 asTrueFraction denominator >>> (2 raisedTo: 55)"
	^ self asExactFraction
]

{ #category : 'converting' }
Float >> asApproximateFraction [
	"A simple fraction close by, from the continued fraction. Its denominator has at most ten digits."
	"(22 / 7) asFloat asApproximateFraction >>> (22 / 7)"
	| rest earlier latest next |
	rest := self asExactFraction.
	earlier := 1 @ 0.
	latest := rest floor @ 1.
	[ (latest x / latest y) asFloat = self ] whileFalse: [
		rest := (rest \\ 1) reciprocal.
		next := latest * rest floor + earlier.
		next y >= 1e10 ifTrue: [ ^ latest x / latest y ].
		earlier := latest.
		latest := next ].
	^ latest x / latest y
]

{ #category : 'converting' }
Float >> asScaledDecimal [
	"0.5 asScaledDecimal scale >>> 14"
	^ self asScaledDecimal: 14
]

{ #category : 'printing' }
Float >> printOn: aStream [
	"1.0 printString >>> '1.0'"
	"1.5e10 printString >>> '1.5e10'"
	aStream nextPutAll: self decimalString
]

{ #category : 'printing' }
Float >> isLiteral [
	"Float nan isLiteral >>> false"
	^ self isFinite
]

{ #category : 'representation' }
Float >> signBit [
	"-0.0 signBit >>> 1"
	<primitive: 'Float.signBit'>
]

{ #category : 'representation' }
Float >> exponent [
	"10.0 exponent >>> 3"
	<primitive: 'Float.exponent'>
]

{ #category : 'representation' }
Float >> significand [
	"10.0 significand >>> 1.25"
	^ self timesTwoPower: self exponent negated
]

{ #category : 'representation' }
Float >> timesTwoPower: exponent [
	"1.5 timesTwoPower: 4 >>> 24.0"
	(self isFinite and: [ self ~= 0 ]) ifFalse: [ ^ self ].
	^ (self asExactFraction * (2 raisedToInteger: (exponent beBetween: -2200 and: 2200))) asFloat
]

{ #category : 'representation' }
Float >> ulp [
	"The step to the next float away from zero."
	"1.0e16 ulp >>> 2.0"
	self isFinite ifFalse: [ ^ self abs ].
	self = 0 ifTrue: [ ^ Float fmin ].
	^ (Float epsilon timesTwoPower: self exponent) max: Float fmin
]

{ #category : 'representation' }
Float >> successor [
	"1.0e16 successor >>> 1.0000000000000002e16"
	"-1.0 successor >>> -0.9999999999999999"
	self = Float negativeInfinity ifTrue: [ ^ Float fmax negated ].
	"Floats lie twice as close below a power of two."
	^ self + (self significand = -1 ifTrue: [ self ulp / 2 max: Float fmin ] ifFalse: [ self ulp ])
]

{ #category : 'representation' }
Float >> predecessor [
	"1.0 predecessor >>> 0.9999999999999999"
	^ self negated successor negated
]

{ #category : 'private' }
Float >> decimalString [
	<primitive: 'Float.decimalString'>
]
