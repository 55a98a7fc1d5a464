"
What all numbers can do. Integers, fractions and scaled decimals are exact; a result is a Float only if an
operand is.

Compute with + - * / // \\ abs sqrt and raisedTo:, round with rounded, floor, roundTo: and round:, and count
with to:do: and to:by:do:.
"
Class {
	#name : 'Number',
	#superclass : 'Magnitude',
	#package : 'Numbers'
}

{ #category : 'constants' }
Number class >> zero [
	"Integer zero >>> 0"
	^ 0
]

{ #category : 'constants' }
Number class >> one [
	"Integer one >>> 1"
	^ 1
]

{ #category : 'arithmetic' }
Number >> + aNumber [
	"(1 / 3) + (2 / 3) >>> 1"
	"1 + 1.0 >>> 2.0"
	<primitive: 'Number.+'>
	^ aNumber adaptToNumber: self andSend: #+
]

{ #category : 'arithmetic' }
Number >> - aNumber [
	"0.5 - (1 / 4) >>> 0.25"
	<primitive: 'Number.-'>
	^ aNumber adaptToNumber: self andSend: #-
]

{ #category : 'arithmetic' }
Number >> * aNumber [
	"4294967296 * 4294967296 >>> 18446744073709551616"
	<primitive: 'Number.*'>
	^ aNumber adaptToNumber: self andSend: #*
]

{ #category : 'arithmetic' }
Number >> / aNumber [
	"(6 / -4) printString >>> '(-3/2)'"
	<primitive: 'Number./'>
	^ aNumber = 0
		ifTrue: [ ZeroDivide signalWithDividend: self ]
		ifFalse: [ aNumber adaptToNumber: self andSend: #/ ]
]

{ #category : 'arithmetic' }
Number >> // aNumber [
	"The quotient, rounded down."
	"-7 // 2 >>> -4"
	<primitive: 'Number.//'>
	^ (self / aNumber) floor
]

{ #category : 'arithmetic' }
Number >> \\ aNumber [
	"The remainder of //, which has the divisor's sign."
	"-7 \\ 2 >>> 1"
	<primitive: 'Number.modulo'>
	^ self - (self // aNumber * aNumber)
]

{ #category : 'arithmetic' }
Number >> % aNumber [
	"17 % -5 >>> -3"
	^ self \\ aNumber
]

{ #category : 'arithmetic' }
Number >> quo: aNumber [
	"The quotient, rounded toward zero."
	"-7 quo: 2 >>> -3"
	(self isInteger and: [ aNumber isInteger and: [ aNumber ~= 0 ] ]) ifFalse: [ ^ (self / aNumber) truncated ].
	^ self < 0 == (aNumber < 0) ifTrue: [ self // aNumber ] ifFalse: [ 0 - (self // (0 - aNumber)) ]
]

{ #category : 'arithmetic' }
Number >> rem: aNumber [
	"-7 rem: 2 >>> -1"
	^ self - ((self quo: aNumber) * aNumber)
]

{ #category : 'arithmetic' }
Number >> abs [
	"-3 abs >>> 3"
	^ self < 0 ifTrue: [ self negated ] ifFalse: [ self ]
]

{ #category : 'arithmetic' }
Number >> negated [
	"(2 / 3) negated >>> (-2 / 3)"
	^ 0 - self
]

{ #category : 'arithmetic' }
Number >> reciprocal [
	"4 reciprocal >>> (1 / 4)"
	^ 1 / self
]

{ #category : 'arithmetic' }
Number >> sign [
	"-2.5 sign >>> -1"
	^ self > 0 ifTrue: [ 1 ] ifFalse: [ self < 0 ifTrue: [ -1 ] ifFalse: [ 0 ] ]
]

{ #category : 'arithmetic' }
Number >> signBit [
	"-3 signBit >>> 1"
	^ (self < 0) asBit
]

{ #category : 'arithmetic' }
Number >> sign: aNumber [
	"The receiver's size with the argument's sign."
	"8 sign: -0.5 >>> -8"
	^ aNumber signBit = 1 ifTrue: [ self abs negated ] ifFalse: [ self abs ]
]

{ #category : 'arithmetic' }
Number >> copySignTo: aNumber [
	"-1 copySignTo: 2.5 >>> -2.5"
	^ aNumber sign: self
]

{ #category : 'arithmetic' }
Number >> percent [
	"80 * 15 percent >>> 12"
	^ self / 100
]

{ #category : 'comparing' }
Number >> = anObject [
	"1 / 2 = 0.5 >>> true"
	<primitive: 'Number.='>
	^ self == anObject
]

{ #category : 'comparing' }
Number >> hash [
	"2 hash = 2.0 hash >>> true"
	<primitive: 'Number.hash'>
]

{ #category : 'comparing' }
Number >> < aNumber [
	"1 / 3 < 0.34 >>> true"
	<primitive: 'Number.<'>
	^ aNumber adaptToNumber: self andSend: #<
]

{ #category : 'comparing' }
Number >> > aNumber [
	"1e20 + 1 > 1.0e20 >>> true"
	<primitive: 'Number.>'>
	^ aNumber adaptToNumber: self andSend: #>
]

{ #category : 'comparing' }
Number >> <= aNumber [
	"1.5s1 <= (3 / 2) >>> true"
	<primitive: 'Number.<='>
	^ aNumber adaptToNumber: self andSend: #<=
]

{ #category : 'comparing' }
Number >> >= aNumber [
	"Float nan >= 0 >>> false"
	<primitive: 'Number.>='>
	^ aNumber adaptToNumber: self andSend: #>=
]

{ #category : 'comparing' }
Number >> closeTo: aNumber [
	"0.1 + 0.2 closeTo: 0.3 >>> true"
	^ self closeTo: aNumber precision: Float defaultComparisonPrecision
]

{ #category : 'comparing' }
Number >> closeTo: aNumber precision: tolerance [
	"Two exact numbers are close only if they are equal."
	"50 closeTo: 50.4 precision: 0.5 >>> true"
	"50 closeTo: 51 precision: 2 >>> false"
	self = aNumber ifTrue: [ ^ true ].
	^ aNumber isNumber and: [ (self isFloat or: [ aNumber isFloat ]) and: [ (self - aNumber) abs <= tolerance ] ]
]

{ #category : 'testing' }
Number >> isNumber [
	"(1 / 2) isNumber >>> true"
	^ true
]

{ #category : 'testing' }
Number >> isZero [
	"0.0 isZero >>> true"
	^ self = 0
]

{ #category : 'testing' }
Number >> isNaN [
	"3 isNaN >>> false"
	^ false
]

{ #category : 'testing' }
Number >> isInfinite [
	"1e400 isInfinite >>> false"
	^ false
]

{ #category : 'testing' }
Number >> isFinite [
	"Float infinity isFinite >>> false"
	^ (self isNaN or: [ self isInfinite ]) not
]

{ #category : 'testing' }
Number >> positive [
	"0 positive >>> true"
	^ self >= 0
]

{ #category : 'testing' }
Number >> strictlyPositive [
	"0 strictlyPositive >>> false"
	^ self > 0
]

{ #category : 'testing' }
Number >> negative [
	"-0.5 negative >>> true"
	^ self < 0
]

{ #category : 'testing' }
Number >> even [
	"-4 even >>> true"
	^ self \\ 2 = 0
]

{ #category : 'testing' }
Number >> odd [
	"-7 odd >>> true"
	^ self even not
]

{ #category : 'testing' }
Number >> isDivisibleBy: aNumber [
	"12 isDivisibleBy: 4 >>> true"
	^ aNumber isInteger and: [ aNumber ~= 0 and: [ self \\ aNumber = 0 ] ]
]

{ #category : 'intervals' }
Number >> to: stop [
	"(1 to: 3) asArray >>> #(1 2 3)"
	^ self to: stop by: 1
]

{ #category : 'intervals' }
Number >> to: stop by: step [
	"(9 to: 1 by: -4) asArray >>> #(9 5 1)"
	^ Interval from: self to: stop by: step
]

{ #category : 'intervals' }
Number >> to: stop do: aBlock [
	"Array streamContents: [ :stream | 2 perform: #to:do: with: 4 with: [ :each | stream nextPut: each ] ] >>> #(2 3 4)"
	self to: stop do: [ :each | aBlock value: each ]
]

{ #category : 'intervals' }
Number >> to: stop by: step do: aBlock [
	"Array streamContents: [ :stream | 5 to: 1 by: -2 do: [ :each | stream nextPut: each ] ] >>> #(5 3 1)"
	self to: stop by: step do: [ :each | aBlock value: each ]
]

{ #category : 'private' }
Number >> adaptToNumber: aNumber andSend: selector [
	"Only a user's own kind of number gets here."
	^ SubclassResponsibility
		signal: ('{1} and {2} have no {3} in common. Define it, or adaptToNumber:andSend:.'
			format: { aNumber className. self className. selector })
]
