Extension { #name : 'Float' }

{ #category : 'powers' }
Float >> sqrt [
	"2.25 sqrt >>> 1.5"
	<primitive: 'Float.sqrt'>
	^ DomainError signal: 'A negative number has no square root.'
]

{ #category : 'powers' }
Float >> exp [
	"1.0 exp >>> Float e"
	<primitive: 'Float.exp'>
]

{ #category : 'powers' }
Float >> ln [
	"0.0 ln >>> Float negativeInfinity"
	<primitive: 'Float.ln'>
]

{ #category : 'powers' }
Float >> log [
	"0.01 log >>> -2.0"
	<primitive: 'Float.log'>
]

{ #category : 'powers' }
Float >> log2 [
	"0.25 log2 >>> -2.0"
	<primitive: 'Float.log2'>
]

{ #category : 'trigonometry' }
Float >> sin [
	"0.0 sin >>> 0.0"
	<primitive: 'Float.sin'>
]

{ #category : 'trigonometry' }
Float >> cos [
	"Float pi cos >>> -1.0"
	<primitive: 'Float.cos'>
]

{ #category : 'trigonometry' }
Float >> tan [
	"1.0 tan round: 3 >>> 1.557"
	<primitive: 'Float.tan'>
]

{ #category : 'trigonometry' }
Float >> arcSin [
	"0.5 arcSin radiansToDegrees rounded >>> 30"
	<primitive: 'Float.arcSin'>
	^ DomainError signal: 'A sine is between -1 and 1.'
]

{ #category : 'trigonometry' }
Float >> arcCos [
	"1.0 arcCos >>> 0.0"
	<primitive: 'Float.arcCos'>
	^ DomainError signal: 'A cosine is between -1 and 1.'
]

{ #category : 'trigonometry' }
Float >> arcTan [
	"Float infinity arcTan >>> Float halfPi"
	<primitive: 'Float.arcTan'>
]

{ #category : 'trigonometry' }
Float >> arcTan: x [
	"(-2.0 arcTan: -2.0) radiansToDegrees >>> -135.0"
	<primitive: 'Float.arcTan:'>
]

{ #category : 'trigonometry' }
Float >> sinh [
	"-1.0 sinh round: 2 >>> -1.18"
	<primitive: 'Float.sinh'>
]

{ #category : 'trigonometry' }
Float >> cosh [
	"-1.0 cosh round: 2 >>> 1.54"
	<primitive: 'Float.cosh'>
]

{ #category : 'trigonometry' }
Float >> tanh [
	"0.5 tanh round: 2 >>> 0.46"
	<primitive: 'Float.tanh'>
]

{ #category : 'private' }
Float >> raisedToFloat: exponent [
	<primitive: 'Float.raisedToFloat:'>
]

{ #category : 'private' }
Float >> exactRoot: degree [
	^ nil
]

{ #category : 'private' }
Float >> fitsFloat [
	^ true
]
