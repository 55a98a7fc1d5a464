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
	^ self - (self // aNumber * aNumber)
]

{ #category : 'arithmetic' }
Number >> % aNumber [
	^ self \\ aNumber
]

{ #category : 'arithmetic' }
Number >> quo: aNumber [
	"The quotient, rounded toward zero."
	"-7 quo: 2 >>> -3"
	^ (self / aNumber) truncated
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
	^ (self > 0) asBit - (self < 0) asBit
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
	<primitive: 'Number.<'>
	^ aNumber adaptToNumber: self andSend: #<
]

{ #category : 'comparing' }
Number >> > aNumber [
	<primitive: 'Number.>'>
	^ aNumber adaptToNumber: self andSend: #>
]

{ #category : 'comparing' }
Number >> <= aNumber [
	<primitive: 'Number.<='>
	^ aNumber adaptToNumber: self andSend: #<=
]

{ #category : 'comparing' }
Number >> >= aNumber [
	<primitive: 'Number.>='>
	^ aNumber adaptToNumber: self andSend: #>=
]

{ #category : 'comparing' }
Number >> closeTo: aNumber [
	"Whether the two agree to about four digits."
	"0.1 + 0.2 closeTo: 0.3 >>> true"
	(self isZero or: [ aNumber isZero ]) ifTrue: [ ^ self closeTo: aNumber precision: 0.0001 ].
	^ self = aNumber or: [ (self - aNumber) abs / (self abs max: aNumber abs) < 0.0001 ]
]

{ #category : 'comparing' }
Number >> closeTo: aNumber precision: tolerance [
	^ (self - aNumber) abs <= tolerance
]

{ #category : 'testing' }
Number >> isNumber [
	^ true
]

{ #category : 'testing' }
Number >> isZero [
	^ self = 0
]

{ #category : 'testing' }
Number >> isNaN [
	^ false
]

{ #category : 'testing' }
Number >> isInfinite [
	^ false
]

{ #category : 'testing' }
Number >> isFinite [
	^ (self isNaN or: [ self isInfinite ]) not
]

{ #category : 'testing' }
Number >> positive [
	"0 positive >>> true"
	^ self >= 0
]

{ #category : 'testing' }
Number >> strictlyPositive [
	^ self > 0
]

{ #category : 'testing' }
Number >> negative [
	^ self < 0
]

{ #category : 'testing' }
Number >> even [
	"-4 even >>> true"
	^ self \\ 2 = 0
]

{ #category : 'testing' }
Number >> odd [
	^ self even not
]

{ #category : 'testing' }
Number >> isDivisibleBy: aNumber [
	"12 isDivisibleBy: 4 >>> true"
	^ aNumber ~= 0 and: [ self \\ aNumber = 0 ]
]

{ #category : 'intervals' }
Number >> to: stop [
	"(1 to: 3) asArray >>> #(1 2 3)"
	^ self to: stop by: 1
]

{ #category : 'intervals' }
Number >> to: stop by: step [
	^ Interval from: self to: stop by: step
]

{ #category : 'intervals' }
Number >> to: stop do: aBlock [
	self to: stop do: [ :each | aBlock value: each ]
]

{ #category : 'intervals' }
Number >> to: stop by: step do: aBlock [
	(self to: stop by: step) do: aBlock
]

{ #category : 'printing' }
Number >> printOn: aStream showingDecimalPlaces: places [
	aStream nextPutAll: (self printShowingDecimalPlaces: places)
]

{ #category : 'printing' }
Number >> printShowingDecimalPlaces: places [
	"2 / 3 printShowingDecimalPlaces: 2 >>> '0.67'"
	<primitive: 'Number.printShowingDecimalPlaces:'>
	^ self printString
]

{ #category : 'printing' }
Number >> isSelfEvaluating [
	^ true
]

{ #category : 'private' }
Number >> adaptToNumber: aNumber andSend: selector [
	"Only a user's own kind of number gets here."
	^ SubclassResponsibility
		signal: ('{1} and {2} have no {3} in common. Define it, or adaptToNumber:andSend:.'
			format: { aNumber className. self className. selector })
]
