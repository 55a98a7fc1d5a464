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
	^ 3.141592653589793
]

{ #category : 'constants' }
Float class >> e [
	^ 2.718281828459045
]

{ #category : 'constants' }
Float class >> epsilon [
	^ 2.220446049250313e-16
]

{ #category : 'constants' }
Float class >> infinity [
	<primitive: 'Float class.infinity'>
]

{ #category : 'constants' }
Float class >> negativeInfinity [
	^ self infinity negated
]

{ #category : 'constants' }
Float class >> nan [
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

{ #category : 'instance creation' }
Float class >> random [
	"From 0 up to 1, and different in each run. A Random can repeat its sequence."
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
	^ self abs = Float infinity
]

{ #category : 'arithmetic' }
Float >> negated [
	<primitive: 'Float.negated'>
]

{ #category : 'arithmetic' }
Float >> abs [
	<primitive: 'Float.abs'>
]

{ #category : 'powers' }
Float >> sqrt [
	<primitive: 'Float.sqrt'>
	^ DomainError signal: 'A negative number has no square root.'
]

{ #category : 'powers' }
Float >> exp [
	<primitive: 'Float.exp'>
]

{ #category : 'powers' }
Float >> ln [
	<primitive: 'Float.ln'>
]

{ #category : 'powers' }
Float >> log [
	<primitive: 'Float.log'>
]

{ #category : 'powers' }
Float >> log2 [
	<primitive: 'Float.log2'>
]

{ #category : 'trigonometry' }
Float >> sin [
	<primitive: 'Float.sin'>
]

{ #category : 'trigonometry' }
Float >> cos [
	<primitive: 'Float.cos'>
]

{ #category : 'trigonometry' }
Float >> tan [
	<primitive: 'Float.tan'>
]

{ #category : 'trigonometry' }
Float >> arcSin [
	<primitive: 'Float.arcSin'>
]

{ #category : 'trigonometry' }
Float >> arcCos [
	<primitive: 'Float.arcCos'>
]

{ #category : 'trigonometry' }
Float >> arcTan [
	<primitive: 'Float.arcTan'>
]

{ #category : 'trigonometry' }
Float >> arcTan: x [
	<primitive: 'Float.arcTan:'>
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

{ #category : 'printing' }
Float >> printOn: aStream [
	"1.0 printString >>> '1.0'"
	"1.5e10 printString >>> '1.5e10'"
	aStream nextPutAll: self decimalString
]

{ #category : 'printing' }
Float >> isLiteral [
	^ self isFinite
]

{ #category : 'private' }
Float >> raisedToFloat: exponent [
	<primitive: 'Float.raisedToFloat:'>
]

{ #category : 'private' }
Float >> decimalString [
	<primitive: 'Float.decimalString'>
]
