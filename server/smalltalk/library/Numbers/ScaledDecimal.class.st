"
An exact number that prints with a fixed count of decimals, written 1.50s2. It suits money and meter
readings.

Make one with asScaledDecimal:. Arithmetic stays exact, and keeps the larger scale.
"
Class {
	#name : 'ScaledDecimal',
	#superclass : 'Number',
	#package : 'Numbers'
}

{ #category : 'accessing' }
ScaledDecimal >> scale [
	"(1.5s1 * 0.25s2) scale >>> 2"
	<primitive: 'ScaledDecimal.scale'>
]

{ #category : 'rounding' }
ScaledDecimal >> round: places [
	"1.26s2 round: 1 >>> 1.30s2"
	^ (super round: places) asScaledDecimal: self scale
]

{ #category : 'printing' }
ScaledDecimal >> printOn: aStream [
	"1.5s2 printString >>> '1.50s2'"
	self printOn: aStream showingDecimalPlaces: self scale.
	aStream nextPut: $s; print: self scale
]

{ #category : 'printing' }
ScaledDecimal >> isLiteral [
	"(1.00s2 / 4) isLiteral >>> true"
	^ (self * (10 raisedTo: self scale)) denominator = 1
]

{ #category : 'printing' }
ScaledDecimal >> printStringBase: base [
	"1.5s2 printStringBase: 10 >>> '1.50s2'"
	^ base = 10 ifTrue: [ self printString ] ifFalse: [ self error: 'A ScaledDecimal prints only in base 10.' ]
]

{ #category : 'printing' }
ScaledDecimal >> isSelfEvaluating [
	"(1.00s2 / 3) isSelfEvaluating >>> false"
	^ self isLiteral
]

{ #category : 'converting' }
ScaledDecimal >> asScaledDecimal [
	"1.50s2 asScaledDecimal >>> 1.50s2"
	^ self
]

{ #category : 'private' }
ScaledDecimal >> exactRoot: degree [
	"2.25s2 sqrt >>> 1.50s2"
	^ (super exactRoot: degree) ifNotNil: [ :root | root asScaledDecimal: self scale ]
]
