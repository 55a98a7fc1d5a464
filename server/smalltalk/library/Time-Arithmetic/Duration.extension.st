Extension { #name : 'Duration' }

{ #category : 'arithmetic' }
Duration >> + aDuration [
	"1 hour + 30 minutes >>> 90 minutes"
	^ self class nanoSeconds: totalNanoSeconds + (self nanoSecondsIn: aDuration)
]

{ #category : 'arithmetic' }
Duration >> - aDuration [
	"1 hour - 90 minutes >>> -30 minutes"
	^ self class nanoSeconds: totalNanoSeconds - (self nanoSecondsIn: aDuration)
]

{ #category : 'arithmetic' }
Duration >> * aNumber [
	"10 minutes * 0.3 >>> 3 minutes"
	"3 * 20 seconds >>> 1 minute"
	^ self class count: aNumber of: totalNanoSeconds
]

{ #category : 'arithmetic' }
Duration >> / operand [
	"1 hour / 4 >>> 15 minutes"
	"1 hour / 40 minutes >>> (3 / 2)"
	operand isNumber ifFalse: [ ^ totalNanoSeconds / (self nanoSecondsIn: operand) ].
	^ self class nanoSeconds: (totalNanoSeconds / operand) truncated
]

{ #category : 'arithmetic' }
Duration >> // operand [
	"1 hour // 25 minutes >>> 2"
	operand isNumber ifFalse: [ ^ totalNanoSeconds // (self nanoSecondsIn: operand) ].
	^ self class nanoSeconds: totalNanoSeconds // operand
]

{ #category : 'arithmetic' }
Duration >> \\ operand [
	"1 hour \\ 25 minutes >>> 10 minutes"
	^ self - (self // operand * operand)
]

{ #category : 'arithmetic' }
Duration >> negated [
	"2 days negated >>> -2 days"
	^ self class nanoSeconds: totalNanoSeconds negated
]

{ #category : 'arithmetic' }
Duration >> abs [
	"-2 days abs >>> 2 days"
	^ self class nanoSeconds: totalNanoSeconds abs
]

{ #category : 'rounding' }
Duration >> roundTo: aDuration [
	"53 minutes roundTo: 15 minutes >>> 1 hour"
	^ aDuration * (self / aDuration) rounded
]

{ #category : 'rounding' }
Duration >> truncateTo: aDuration [
	"53 minutes truncateTo: 15 minutes >>> 45 minutes"
	^ aDuration * (self / aDuration) truncated
]
