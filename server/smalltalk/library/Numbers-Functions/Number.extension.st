Extension { #name : 'Number' }

{ #category : 'powers' }
Number >> squared [
	"1.5 squared >>> 2.25"
	^ self * self
]

{ #category : 'powers' }
Number >> sqrt [
	"Exact where the receiver is the square of an exact number."
	"(9 / 4) sqrt >>> (3 / 2)"
	self < 0 ifTrue: [ ^ self asFloat sqrt ].
	^ self nthRoot: 2
]

{ #category : 'powers' }
Number >> raisedTo: exponent [
	"2 raisedTo: 100 >>> 1267650600228229401496703205376"
	"4 raisedTo: 0.5 >>> 2.0"
	"-27 raisedTo: 2 / 3 >>> 9"
	exponent isInteger ifTrue: [ ^ self raisedToInteger: exponent ].
	exponent isNumber ifFalse: [ ^ exponent adaptToNumber: self andSend: #raisedTo: ].
	(self = 0 and: [ exponent < 0 ]) ifTrue: [ ^ ZeroDivide signalWithDividend: 1 ].
	exponent isFloat ifFalse: [ ^ self raisedToFraction: exponent ].
	self < 0 ifTrue: [ ^ DomainError signal: 'A negative number cannot be raised to a Float.' ].
	^ self raisedToFloat: exponent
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
	"3 ** 4 >>> 81"
	^ self raisedTo: exponent
]

{ #category : 'powers' }
Number >> exp [
	"0 exp >>> 1.0"
	^ self asFloat exp
]

{ #category : 'powers' }
Number >> ln [
	"1 ln >>> 0.0"
	"1e400 ln rounded >>> 921"
	^ self logarithmBy: #ln
]

{ #category : 'powers' }
Number >> log [
	"1000 log >>> 3.0"
	^ self logarithmBy: #log
]

{ #category : 'powers' }
Number >> log2 [
	"(1 / 8) log2 >>> -3.0"
	^ self logarithmBy: #log2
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

{ #category : 'powers' }
Number >> nthRoot: degree [
	"(-8 / 27) nthRoot: 3 >>> (-2 / 3)"
	"2 nthRoot: 4 >>> 1.189207115002721"
	(degree isInteger and: [ degree > 0 ]) ifFalse: [ ^ self errorDegree: degree ].
	self < 0 ifFalse: [ ^ (self exactRoot: degree) ifNil: [ self inexactRoot: degree ] ].
	degree even ifTrue: [ ^ self errorEvenRoot ].
	^ (self negated nthRoot: degree) negated
]

{ #category : 'powers' }
Number >> floorLog: base [
	"Exact, where the floor of log: may be off by one."
	"1000 floorLog: 10 >>> 3"
	"1e30 - 1 floorLog: 10 >>> 29"
	| nearest |
	nearest := (self log: base) rounded.
	^ (base raisedTo: nearest) > self ifTrue: [ nearest - 1 ] ifFalse: [ nearest ]
]

{ #category : 'trigonometry' }
Number >> sin [
	"Float halfPi sin >>> 1.0"
	^ self asFloat sin
]

{ #category : 'trigonometry' }
Number >> cos [
	"0 cos >>> 1.0"
	^ self asFloat cos
]

{ #category : 'trigonometry' }
Number >> tan [
	"(Float pi / 4) tan closeTo: 1 >>> true"
	^ self asFloat tan
]

{ #category : 'trigonometry' }
Number >> arcSin [
	"1 arcSin >>> Float halfPi"
	^ self asFloat arcSin
]

{ #category : 'trigonometry' }
Number >> arcCos [
	"-1 arcCos >>> Float pi"
	^ self asFloat arcCos
]

{ #category : 'trigonometry' }
Number >> arcTan [
	"1 arcTan radiansToDegrees >>> 45.0"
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
	^ self * (Float pi / 180)
]

{ #category : 'trigonometry' }
Number >> radiansToDegrees [
	"Float halfPi radiansToDegrees >>> 90.0"
	^ self / (Float pi / 180)
]

{ #category : 'trigonometry' }
Number >> sinh [
	"1 sinh round: 3 >>> 1.175"
	^ self asFloat sinh
]

{ #category : 'trigonometry' }
Number >> cosh [
	"0 cosh >>> 1.0"
	^ self asFloat cosh
]

{ #category : 'trigonometry' }
Number >> tanh [
	"50 tanh >>> 1.0"
	^ self asFloat tanh
]

{ #category : 'trigonometry' }
Number >> degreeSin [
	"Exact at each right angle, unlike the sine of the radians."
	"#(180 270) collect: #degreeSin >>> #(0.0 -1.0)"
	| angle |
	self isFinite ifFalse: [ ^ Float nan ].
	angle := self + 90 \\ 360 - 90.
	^ (angle min: 180 - angle) degreesToRadians sin
]

{ #category : 'trigonometry' }
Number >> degreeCos [
	"90 degreeCos >>> 0.0"
	^ (self + 90) degreeSin
]

{ #category : 'private' }
Number >> raisedToFraction: exponent [
	| size |
	self < 0 ifFalse: [
		^ (self exactRoot: exponent denominator)
			ifNil: [ self raisedToFloat: exponent asFloat ]
			ifNotNil: [ :root | root raisedToInteger: exponent numerator ] ].
	exponent denominator even ifTrue: [ ^ self errorEvenRoot ].
	size := self negated raisedToFraction: exponent.
	^ exponent numerator odd ifTrue: [ size negated ] ifFalse: [ size ]
]

{ #category : 'private' }
Number >> raisedToFloat: exponent [
	^ self fitsFloat ifTrue: [ self asFloat raisedToFloat: exponent ] ifFalse: [ (self ln * exponent) exp ]
]

{ #category : 'private' }
Number >> exactRoot: degree [
	"Nil if there is none."
	^ (self numerator exactRoot: degree) ifNotNil: [ :top |
		(self denominator exactRoot: degree) ifNotNil: [ :bottom | top / bottom ] ]
]

{ #category : 'private' }
Number >> inexactRoot: degree [
	^ (degree = 2 and: [ self fitsFloat ]) ifTrue: [ self asFloat sqrt ] ifFalse: [ self raisedToFloat: (1 / degree) asFloat ]
]

{ #category : 'private' }
Number >> fitsFloat [
	"Whether asFloat neither overflows nor underflows."
	^ self = 0 or: [ self asFloat abs between: Float fminNormalized and: Float fmax ]
]

{ #category : 'private' }
Number >> logarithmBy: selector [
	self > 0 ifFalse: [ ^ DomainError signal: 'Only a number above zero has a logarithm.' ].
	self fitsFloat ifTrue: [ ^ self asFloat perform: selector ].
	^ (self numerator largeLogarithmBy: selector) - (self denominator largeLogarithmBy: selector)
]

{ #category : 'private' }
Number >> errorDegree: degree [
	^ ArithmeticError signal: 'The degree of a root is a positive integer, not ' , degree shortPrintString , '.'
]

{ #category : 'private' }
Number >> errorEvenRoot [
	^ ArithmeticError signal: 'A negative number has no even root.'
]
