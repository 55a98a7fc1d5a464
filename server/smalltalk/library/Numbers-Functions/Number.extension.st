Extension { #name : 'Number' }

{ #category : 'powers' }
Number >> squared [
	"1.5 squared >>> 2.25"
	^ self * self
]

{ #category : 'powers' }
Number >> sqrt [
	"2.25 sqrt >>> 1.5"
	^ self asFloat sqrt
]

{ #category : 'powers' }
Number >> raisedTo: exponent [
	"2 raisedTo: 100 >>> 1267650600228229401496703205376"
	"4 raisedTo: 0.5 >>> 2.0"
	exponent isInteger ifTrue: [ ^ self raisedToInteger: exponent ].
	self < 0 ifTrue: [ ^ DomainError signal: 'A negative number can only be raised to an integer.' ].
	^ self asFloat raisedToFloat: exponent
]

{ #category : 'powers' }
Number >> raisedToInteger: exponent [
	"2 raisedToInteger: -2 >>> (1 / 4)"
	<primitive: 'Number.raisedToInteger:'>
	(exponent isInteger and: [ exponent < 0 ]) ifFalse: [ ^ self error: 'Use raisedTo: for this exponent.' ].
	^ (self raisedToInteger: exponent negated) reciprocal
]

{ #category : 'powers' }
Number >> ** exponent [
	^ self raisedTo: exponent
]

{ #category : 'powers' }
Number >> exp [
	^ self asFloat exp
]

{ #category : 'powers' }
Number >> ln [
	"1 ln >>> 0.0"
	^ self asFloat ln
]

{ #category : 'powers' }
Number >> log [
	"1000 log >>> 3.0"
	^ self asFloat log
]

{ #category : 'powers' }
Number >> log2 [
	^ self asFloat log2
]

{ #category : 'powers' }
Number >> log: base [
	"8 log: 2 >>> 3.0"
	^ self ln / base ln
]

{ #category : 'powers' }
Number >> interpolateTo: end at: share [
	"10 interpolateTo: 20 at: 0.25 >>> 12.5"
	^ self * (1 - share) + (end * share)
]

{ #category : 'trigonometry' }
Number >> sin [
	^ self asFloat sin
]

{ #category : 'trigonometry' }
Number >> cos [
	"0 cos >>> 1.0"
	^ self asFloat cos
]

{ #category : 'trigonometry' }
Number >> tan [
	^ self asFloat tan
]

{ #category : 'trigonometry' }
Number >> arcSin [
	^ self asFloat arcSin
]

{ #category : 'trigonometry' }
Number >> arcCos [
	^ self asFloat arcCos
]

{ #category : 'trigonometry' }
Number >> arcTan [
	^ self asFloat arcTan
]

{ #category : 'trigonometry' }
Number >> arcTan: x [
	"The angle of the point x @ self."
	"(1 arcTan: 0) radiansToDegrees >>> 90.0"
	^ self asFloat arcTan: x
]

{ #category : 'trigonometry' }
Number >> degreesToRadians [
	"180 degreesToRadians >>> Float pi"
	^ self * Float pi / 180
]

{ #category : 'trigonometry' }
Number >> radiansToDegrees [
	^ self * 180 / Float pi
]

{ #category : 'rounding' }
Number >> floor [
	"-2.5 floor >>> -3"
	<primitive: 'Number.floor'>
	^ self errorNotFinite
]

{ #category : 'rounding' }
Number >> ceiling [
	"2.1 ceiling >>> 3"
	^ self negated floor negated
]

{ #category : 'rounding' }
Number >> truncated [
	"-2.7 truncated >>> -2"
	^ self < 0 ifTrue: [ self ceiling ] ifFalse: [ self floor ]
]

{ #category : 'rounding' }
Number >> rounded [
	"Halves go away from zero."
	"-2.5 rounded >>> -3"
	^ self fractionPart abs < 0.5 ifTrue: [ self truncated ] ifFalse: [ self truncated + self sign ]
]

{ #category : 'rounding' }
Number >> fractionPart [
	"2.75 fractionPart >>> 0.75"
	^ self - self truncated
]

{ #category : 'rounding' }
Number >> integerPart [
	^ self - self fractionPart
]

{ #category : 'rounding' }
Number >> round: places [
	"2 / 3 round: 1 >>> (7 / 10)"
	^ self roundTo: (10 raisedTo: places negated)
]

{ #category : 'rounding' }
Number >> roundTo: quantum [
	"17 roundTo: 5 >>> 15"
	^ (self / quantum) rounded * quantum
]

{ #category : 'rounding' }
Number >> roundUpTo: quantum [
	"17 roundUpTo: 5 >>> 20"
	^ (self / quantum) ceiling * quantum
]

{ #category : 'rounding' }
Number >> roundDownTo: quantum [
	^ (self / quantum) floor * quantum
]

{ #category : 'rounding' }
Number >> truncateTo: quantum [
	"-17 truncateTo: 5 >>> -15"
	^ (self quo: quantum) * quantum
]

{ #category : 'converting' }
Number >> asNumber [
	^ self
]

{ #category : 'converting' }
Number >> asInteger [
	^ self truncated
]

{ #category : 'converting' }
Number >> asFloat [
	"(1 / 8) asFloat >>> 0.125"
	<primitive: 'Number.asFloat'>
	^ self subclassResponsibility
]

{ #category : 'converting' }
Number >> asExactFraction [
	"0.75 asExactFraction >>> (3 / 4)"
	<primitive: 'Number.asExactFraction'>
	^ self errorNotFinite
]

{ #category : 'converting' }
Number >> asFraction [
	^ self asExactFraction
]

{ #category : 'converting' }
Number >> asScaledDecimal: scale [
	"1 / 4 asScaledDecimal: 2 >>> 0.25s2"
	<primitive: 'Number.asScaledDecimal:'>
	^ self errorNotFinite
]

{ #category : 'converting' }
Number >> numerator [
	"(6 / 4) numerator >>> 3"
	<primitive: 'Number.numerator'>
	^ self errorNotFinite
]

{ #category : 'converting' }
Number >> denominator [
	<primitive: 'Number.denominator'>
	^ self errorNotFinite
]

{ #category : 'converting' }
Number >> @ y [
	^ Point x: self y: y
]

{ #category : 'converting' }
Number >> asPoint [
	^ self @ self
]

{ #category : 'private' }
Number >> errorNotFinite [
	^ DomainError signal: self printString , ' has no exact value. Check with isFinite first.'
]
