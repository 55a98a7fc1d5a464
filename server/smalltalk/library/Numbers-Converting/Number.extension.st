Extension { #name : 'Number' }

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
	<primitive: 'Number.truncated'>
	self isFinite ifFalse: [ ^ self errorNotFinite ].
	^ self < 0 ifTrue: [ self ceiling ] ifFalse: [ self floor ]
]

{ #category : 'rounding' }
Number >> rounded [
	"Halves go away from zero."
	"-2.5 rounded >>> -3"
	<primitive: 'Number.rounded'>
	^ (self + (self sign / 2)) truncated
]

{ #category : 'rounding' }
Number >> fractionPart [
	"2.75 fractionPart >>> 0.75"
	^ self - self truncated
]

{ #category : 'rounding' }
Number >> integerPart [
	"-2.75 integerPart >>> -2.0"
	^ self - self fractionPart
]

{ #category : 'rounding' }
Number >> round: places [
	"2 / 3 round: 1 >>> (7 / 10)"
	places isInteger ifFalse: [ ^ self error: 'Expected a count of decimals, but got ' , places shortPrintString , '.' ].
	^ self roundTo: (10 raisedToInteger: places negated)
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
	"-17 roundDownTo: 5 >>> -20"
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
	"-7.9 asInteger >>> -7"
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
	"2.5 asFraction >>> (5 / 2)"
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
	"(6 / 4) denominator >>> 2"
	<primitive: 'Number.denominator'>
	^ self errorNotFinite
]

{ #category : 'converting' }
Number >> @ y [
	"(3 @ 8) y >>> 8"
	^ Point x: self y: y
]

{ #category : 'converting' }
Number >> asPoint [
	"4 asPoint >>> (4 @ 4)"
	^ self @ self
]

{ #category : 'converting' }
Number >> asScaledDecimal [
	"With as many decimals as the receiver has, or eight if they never end."
	"(3 / 8) asScaledDecimal >>> 0.375s3"
	"(1 / 3) asScaledDecimal >>> 0.33333333s8"
	| twos rest fives |
	twos := self denominator lowBit - 1.
	rest := self denominator >> twos.
	fives := rest floorLog: 5.
	^ self asScaledDecimal: ((5 raisedTo: fives) = rest ifTrue: [ twos max: fives ] ifFalse: [ 8 ])
]

{ #category : 'private' }
Number >> errorNotFinite [
	^ DomainError signal: self printString , ' has no exact value. Check with isFinite first.'
]
