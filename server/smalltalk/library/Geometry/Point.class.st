"
A pair of coordinates, written 3 @ 4. On the map, y grows downward.

Read x and y, compute with + - * / and a point or a number, measure with distanceTo:, and make a Rectangle
with corner: or extent:.
"
Class {
	#name : 'Point',
	#superclass : 'Object',
	#instVars : [ 'x', 'y' ],
	#package : 'Geometry'
}

{ #category : 'instance creation' }
Point class >> x: xValue y: yValue [
	"Point x: 5 y: 6 >>> (5 @ 6)"
	^ self basicNew setX: xValue y: yValue
]

{ #category : 'instance creation' }
Point class >> r: radius degrees: angle [
	"(Point r: 2 degrees: 90) rounded >>> (0 @ 2)"
	^ (angle degreesToRadians cos @ angle degreesToRadians sin) * radius
]

{ #category : 'accessing' }
Point >> x [
	"(5 @ 6) x >>> 5"
	^ x
]

{ #category : 'accessing' }
Point >> y [
	"(5 @ 6) y >>> 6"
	^ y
]

{ #category : 'arithmetic' }
Point >> + operand [
	"(1 @ 2) + (10 @ 20) >>> (11 @ 22)"
	operand isPoint ifFalse: [ ^ self combineWith: operand using: #+ ].
	^ self class x: x + operand x y: y + operand y
]

{ #category : 'arithmetic' }
Point >> - operand [
	"(5 @ 6) - 1 >>> (4 @ 5)"
	operand isPoint ifFalse: [ ^ self combineWith: operand using: #- ].
	^ self class x: x - operand x y: y - operand y
]

{ #category : 'arithmetic' }
Point >> * operand [
	"2 * (1 @ 2) >>> (2 @ 4)"
	"(1 @ 2) * #(1 10) >>> { 1 @ 2. 10 @ 20 }"
	operand isNumber ifTrue: [ ^ self class x: x * operand y: y * operand ].
	operand isPoint ifFalse: [ ^ self combineWith: operand using: #* ].
	^ self class x: x * operand x y: y * operand y
]

{ #category : 'arithmetic' }
Point >> / operand [
	"(5 @ 6) / (2 @ 3) >>> ((5 / 2) @ 2)"
	operand isPoint ifFalse: [ ^ self combineWith: operand using: #/ ].
	^ self class x: x / operand x y: y / operand y
]

{ #category : 'arithmetic' }
Point >> // operand [
	"(7 @ 9) // 2 >>> (3 @ 4)"
	^ (self / operand) floor
]

{ #category : 'arithmetic' }
Point >> \\ operand [
	"(7 @ 9) \\ 4 >>> (3 @ 1)"
	^ self - (self // operand * operand)
]

{ #category : 'arithmetic' }
Point >> abs [
	"(-5 @ 6) abs >>> (5 @ 6)"
	^ x abs @ y abs
]

{ #category : 'arithmetic' }
Point >> negated [
	"(-5 @ 6) negated >>> (5 @ -6)"
	^ x negated @ y negated
]

{ #category : 'arithmetic' }
Point >> reciprocal [
	"(2 @ (1 / 3)) reciprocal >>> ((1 / 2) @ 3)"
	^ x reciprocal @ y reciprocal
]

{ #category : 'arithmetic' }
Point >> sign [
	"(-8 @ 0) sign >>> (-1 @ 0)"
	^ x sign @ y sign
]

{ #category : 'arithmetic' }
Point >> max [
	"(7 @ 3) max >>> 7"
	^ x max: y
]

{ #category : 'arithmetic' }
Point >> min [
	"(7 @ 3) min >>> 3"
	^ x min: y
]

{ #category : 'comparing' }
Point >> = anObject [
	"(1 @ 2) = (1.0 @ 2) >>> true"
	^ anObject isPoint and: [ x = anObject x and: [ y = anObject y ] ]
]

{ #category : 'comparing' }
Point >> hash [
	"{ 1 @ 2. 1.0 @ 2 } asSet size >>> 1"
	^ (x hash \\ 16r3FFFFFF) * 92821 + (y hash \\ 16r3FFFFFF)
]

{ #category : 'comparing' }
Point >> < aPoint [
	"(1 @ 5) < (2 @ 3) >>> false"
	^ x < aPoint x and: [ y < aPoint y ]
]

{ #category : 'comparing' }
Point >> <= aPoint [
	"(1 @ 3) <= (2 @ 3) >>> true"
	^ x <= aPoint x and: [ y <= aPoint y ]
]

{ #category : 'comparing' }
Point >> > aPoint [
	"(4 @ 3) > (2 @ 3) >>> false"
	^ aPoint < self
]

{ #category : 'comparing' }
Point >> >= aPoint [
	"(4 @ 3) >= (2 @ 3) >>> true"
	^ aPoint <= self
]

{ #category : 'comparing' }
Point >> max: aPoint [
	"1 @ 5 max: 2 @ 3 >>> (2 @ 5)"
	^ (x max: aPoint x) @ (y max: aPoint y)
]

{ #category : 'comparing' }
Point >> min: aPoint [
	"1 @ 5 min: 2 @ 3 >>> (1 @ 3)"
	^ (x min: aPoint x) @ (y min: aPoint y)
]

{ #category : 'comparing' }
Point >> closeTo: aPoint [
	"0.1 + 0.2 @ 1 closeTo: 0.3 @ 1 >>> true"
	^ (x closeTo: aPoint x) and: [ y closeTo: aPoint y ]
]

{ #category : 'comparing' }
Point >> min: upper max: lower [
	"(120 @ -5) min: 100 @ 100 max: 0 @ 0 >>> (100 @ 0)"
	^ (self min: upper) max: lower
]

{ #category : 'comparing' }
Point >> closeTo: aPoint precision: tolerance [
	"1.04 @ 2.0 closeTo: 1 @ 2 precision: 0.1 >>> true"
	^ (x closeTo: aPoint x precision: tolerance) and: [ y closeTo: aPoint y precision: tolerance ]
]

{ #category : 'testing' }
Point >> isPoint [
	"(1 @ 2) isPoint >>> true"
	^ true
]

{ #category : 'testing' }
Point >> isZero [
	"(0 @ 0.0) isZero >>> true"
	^ x isZero and: [ y isZero ]
]

{ #category : 'testing' }
Point >> isFloatPoint [
	"(0.5 @ 3) isFloatPoint >>> false"
	^ x isFloat and: [ y isFloat ]
]

{ #category : 'testing' }
Point >> isIntegerPoint [
	"(5 @ 3) isIntegerPoint >>> true"
	^ x isInteger and: [ y isInteger ]
]

{ #category : 'converting' }
Point >> asPoint [
	"(1 @ 2) asPoint >>> (1 @ 2)"
	^ self
]

{ #category : 'converting' }
Point >> asFloatPoint [
	"(3 @ (1 / 4)) asFloatPoint >>> (3.0 @ 0.25)"
	^ x asFloat @ y asFloat
]

{ #category : 'converting' }
Point >> asIntegerPoint [
	"(3.9 @ -0.5) asIntegerPoint >>> (3 @ 0)"
	^ self truncated
]

{ #category : 'converting' }
Point >> corner: aPoint [
	"(1 @ 2 corner: 5 @ 9) extent >>> (4 @ 7)"
	^ Rectangle origin: self corner: aPoint
]

{ #category : 'converting' }
Point >> extent: aPoint [
	"(1 @ 2 extent: 5 @ 9) corner >>> (6 @ 11)"
	^ Rectangle origin: self extent: aPoint
]

{ #category : 'converting' }
Point >> rectangle: aPoint [
	"(5 @ 2 rectangle: 1 @ 9) origin >>> (1 @ 2)"
	^ self corner: aPoint
]

{ #category : 'printing' }
Point >> printOn: aStream [
	"A space keeps a minus sign from joining the @ in one selector."
	"(1 @ 2) printString >>> '(1@2)'"
	"(3 @ -4) printString >>> '(3@ -4)'"
	| yText |
	yText := y printString.
	aStream nextPut: $(; print: x; nextPut: $@.
	(y isNumber and: [ y negative or: [ yText first = $- ] ]) ifTrue: [ aStream space ].
	aStream nextPutAll: yText; nextPut: $)
]

{ #category : 'printing' }
Point >> isSelfEvaluating [
	^ true
]

{ #category : 'private' }
Point >> setX: xValue y: yValue [
	x := xValue.
	y := yValue
]

{ #category : 'private' }
Point >> adaptToNumber: aNumber andSend: selector [
	^ aNumber asPoint perform: selector with: self
]

{ #category : 'private' }
Point >> combineWith: operand using: selector [
	operand isNumber ifTrue: [ ^ self perform: selector with: operand asPoint ].
	(operand isCollection and: [ operand isString not ]) ifTrue: [
		^ operand collect: [ :each | self perform: selector with: each ] ].
	^ self error: 'Expected a point or a number, but got ' , operand shortPrintString , '.'
]
