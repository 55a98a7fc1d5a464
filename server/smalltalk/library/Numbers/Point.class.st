"
A pair of coordinates, written 3 @ 4. On the map, y grows downward.

Read x and y, compute with + - * / and a point or a number, and measure with distanceTo:.
"
Class {
	#name : 'Point',
	#superclass : 'Object',
	#instVars : [ 'x', 'y' ],
	#package : 'Numbers'
}

{ #category : 'instance creation' }
Point class >> x: xValue y: yValue [
	^ self basicNew setX: xValue y: yValue
]

{ #category : 'accessing' }
Point >> x [
	^ x
]

{ #category : 'accessing' }
Point >> y [
	^ y
]

{ #category : 'arithmetic' }
Point >> + operand [
	"(1 @ 2) + (10 @ 20) >>> (11 @ 22)"
	^ (x + operand asPoint x) @ (y + operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> - operand [
	^ (x - operand asPoint x) @ (y - operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> * operand [
	"2 * (1 @ 2) >>> (2 @ 4)"
	^ (x * operand asPoint x) @ (y * operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> / operand [
	^ (x / operand asPoint x) @ (y / operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> // operand [
	"(7 @ 9) // 2 >>> (3 @ 4)"
	^ (self / operand) floor
]

{ #category : 'arithmetic' }
Point >> \\ operand [
	^ self - (self // operand * operand)
]

{ #category : 'arithmetic' }
Point >> abs [
	^ x abs @ y abs
]

{ #category : 'arithmetic' }
Point >> negated [
	^ x negated @ y negated
]

{ #category : 'rounding' }
Point >> rounded [
	"(1.5 @ 2.2) rounded >>> (2 @ 2)"
	^ x rounded @ y rounded
]

{ #category : 'rounding' }
Point >> truncated [
	^ x truncated @ y truncated
]

{ #category : 'rounding' }
Point >> floor [
	^ x floor @ y floor
]

{ #category : 'rounding' }
Point >> ceiling [
	^ x ceiling @ y ceiling
]

{ #category : 'rounding' }
Point >> roundTo: grid [
	"(13 @ 27) roundTo: 10 >>> (10 @ 30)"
	^ (self / grid) rounded * grid
]

{ #category : 'geometry' }
Point >> r [
	"The distance from the origin."
	^ (self dotProduct: self) sqrt
]

{ #category : 'geometry' }
Point >> theta [
	"The angle from the x axis, in radians from 0 up to 2 pi."
	^ (y arcTan: x) \\ (2 * Float pi)
]

{ #category : 'geometry' }
Point >> distanceTo: aPoint [
	"1 @ 1 distanceTo: 4 @ 5 >>> 5"
	^ (aPoint - self) r
]

{ #category : 'geometry' }
Point >> dist: aPoint [
	^ self distanceTo: aPoint
]

{ #category : 'geometry' }
Point >> dotProduct: aPoint [
	^ x * aPoint x + (y * aPoint y)
]

{ #category : 'geometry' }
Point >> transposed [
	^ y @ x
]

{ #category : 'geometry' }
Point >> translateBy: offset [
	^ self + offset
]

{ #category : 'geometry' }
Point >> scaleBy: factor [
	^ self * factor
]

{ #category : 'comparing' }
Point >> = anObject [
	^ anObject isPoint and: [ x = anObject x and: [ y = anObject y ] ]
]

{ #category : 'comparing' }
Point >> hash [
	^ x hash * 31 + y hash
]

{ #category : 'comparing' }
Point >> < aPoint [
	"(1 @ 5) < (2 @ 3) >>> false"
	^ x < aPoint x and: [ y < aPoint y ]
]

{ #category : 'comparing' }
Point >> <= aPoint [
	^ x <= aPoint x and: [ y <= aPoint y ]
]

{ #category : 'comparing' }
Point >> > aPoint [
	^ aPoint < self
]

{ #category : 'comparing' }
Point >> >= aPoint [
	^ aPoint <= self
]

{ #category : 'comparing' }
Point >> max: aPoint [
	"1 @ 5 max: 2 @ 3 >>> (2 @ 5)"
	^ (x max: aPoint x) @ (y max: aPoint y)
]

{ #category : 'comparing' }
Point >> min: aPoint [
	^ (x min: aPoint x) @ (y min: aPoint y)
]

{ #category : 'comparing' }
Point >> closeTo: aPoint [
	^ (x closeTo: aPoint x) and: [ y closeTo: aPoint y ]
]

{ #category : 'testing' }
Point >> isPoint [
	^ true
]

{ #category : 'converting' }
Point >> asPoint [
	^ self
]

{ #category : 'printing' }
Point >> printOn: aStream [
	"(1 @ 2) printString >>> '(1@2)'"
	aStream nextPut: $(; print: x; nextPut: $@; print: y; nextPut: $)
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
