"
An upright area from an origin, its top left, to a corner, its bottom right. It includes its top and left
edges but not the other two.

Make one with 0 @ 0 corner: 4 @ 3 or extent:. Read width, height and center, test with containsPoint: and
intersects:, and get others with merge:, intersect:, insetBy: and translateBy:.
"
Class {
	#name : 'Rectangle',
	#superclass : 'Object',
	#instVars : [ 'origin', 'corner' ],
	#package : 'Geometry'
}

{ #category : 'instance creation' }
Rectangle class >> origin: aPoint corner: opposite [
	"Any two opposite corners will do."
	"(Rectangle origin: 4 @ 0 corner: 1 @ 3) printString >>> '(1@0) corner: (4@3)'"
	^ self basicNew setOrigin: (aPoint min: opposite) corner: (aPoint max: opposite)
]

{ #category : 'instance creation' }
Rectangle class >> point: aPoint point: opposite [
	"(Rectangle point: 4 @ 3 point: 0 @ 0) corner >>> (4 @ 3)"
	^ self origin: aPoint corner: opposite
]

{ #category : 'instance creation' }
Rectangle class >> origin: aPoint extent: extent [
	"(Rectangle origin: 1 @ 1 extent: 3 @ -2) corner >>> (4 @ 1)"
	^ self origin: aPoint corner: aPoint + (extent asPoint max: 0 @ 0)
]

{ #category : 'instance creation' }
Rectangle class >> center: aPoint extent: extent [
	"Rectangle center: 5 @ 5 extent: 4 @ 2 >>> (3 @ 4 corner: 7 @ 6)"
	^ self origin: aPoint - (extent // 2) extent: extent
]

{ #category : 'instance creation' }
Rectangle class >> left: left right: right top: top bottom: bottom [
	"Rectangle left: 1 right: 2 top: 3 bottom: 4 >>> (1 @ 3 corner: 2 @ 4)"
	^ self origin: left @ top extent: right - left @ (bottom - top)
]

{ #category : 'instance creation' }
Rectangle class >> encompassing: points [
	"Rectangle encompassing: { 3 @ 1. 0 @ 4. 2 @ 2 } >>> (0 @ 1 corner: 3 @ 4)"
	^ self merging: (points asArray collect: [ :each | each corner: each ])
]

{ #category : 'instance creation' }
Rectangle class >> merging: rectangles [
	"Rectangle merging: { 0 @ 0 corner: 1 @ 1. 4 @ 4 corner: 5 @ 6 } >>> (0 @ 0 corner: 5 @ 6)"
	^ rectangles inject: rectangles anyOne into: [ :bounds :each | bounds merge: each ]
]

{ #category : 'initialization' }
Rectangle >> initialize [
	origin := corner := 0 @ 0
]

{ #category : 'accessing' }
Rectangle >> origin [
	"(1 @ 2 corner: 7 @ 6) origin >>> (1 @ 2)"
	^ origin
]

{ #category : 'accessing' }
Rectangle >> corner [
	"(1 @ 2 corner: 7 @ 6) corner >>> (7 @ 6)"
	^ corner
]

{ #category : 'accessing' }
Rectangle >> extent [
	"(1 @ 2 corner: 7 @ 6) extent >>> (6 @ 4)"
	^ corner - origin
]

{ #category : 'accessing' }
Rectangle >> width [
	"(1 @ 2 corner: 7 @ 6) width >>> 6"
	^ corner x - origin x
]

{ #category : 'accessing' }
Rectangle >> height [
	"(1 @ 2 corner: 7 @ 6) height >>> 4"
	^ corner y - origin y
]

{ #category : 'accessing' }
Rectangle >> area [
	"(1 @ 2 corner: 7 @ 6) area >>> 24"
	^ self width * self height
]

{ #category : 'accessing' }
Rectangle >> left [
	"(1 @ 2 corner: 7 @ 6) left >>> 1"
	^ origin x
]

{ #category : 'accessing' }
Rectangle >> top [
	"(1 @ 2 corner: 7 @ 6) top >>> 2"
	^ origin y
]

{ #category : 'accessing' }
Rectangle >> right [
	"(1 @ 2 corner: 7 @ 6) right >>> 7"
	^ corner x
]

{ #category : 'accessing' }
Rectangle >> bottom [
	"(1 @ 2 corner: 7 @ 6) bottom >>> 6"
	^ corner y
]

{ #category : 'accessing' }
Rectangle >> center [
	"Rounded down, as in Pharo."
	"(0 @ 0 corner: 5 @ 4) center >>> (2 @ 2)"
	^ origin + corner // 2
]

{ #category : 'accessing' }
Rectangle >> floatCenter [
	"(0 @ 0 corner: 5 @ 4) floatCenter >>> (2.5 @ 2.0)"
	^ origin + corner / 2.0
]

{ #category : 'accessing' }
Rectangle >> topLeft [
	"(1 @ 2 corner: 7 @ 6) topLeft >>> (1 @ 2)"
	^ origin
]

{ #category : 'accessing' }
Rectangle >> bottomRight [
	"(1 @ 2 corner: 7 @ 6) bottomRight >>> (7 @ 6)"
	^ corner
]

{ #category : 'accessing' }
Rectangle >> topRight [
	"(1 @ 2 corner: 7 @ 6) topRight >>> (7 @ 2)"
	^ self right @ self top
]

{ #category : 'accessing' }
Rectangle >> bottomLeft [
	"(1 @ 2 corner: 7 @ 6) bottomLeft >>> (1 @ 6)"
	^ self left @ self bottom
]

{ #category : 'accessing' }
Rectangle >> topCenter [
	"(1 @ 2 corner: 7 @ 6) topCenter >>> (4 @ 2)"
	^ self center x @ self top
]

{ #category : 'accessing' }
Rectangle >> bottomCenter [
	"(1 @ 2 corner: 7 @ 6) bottomCenter >>> (4 @ 6)"
	^ self center x @ self bottom
]

{ #category : 'accessing' }
Rectangle >> leftCenter [
	"(1 @ 2 corner: 7 @ 6) leftCenter >>> (1 @ 4)"
	^ self left @ self center y
]

{ #category : 'accessing' }
Rectangle >> rightCenter [
	"(1 @ 2 corner: 7 @ 6) rightCenter >>> (7 @ 4)"
	^ self right @ self center y
]

{ #category : 'accessing' }
Rectangle >> corners [
	"(0 @ 0 corner: 2 @ 1) corners >>> { 0 @ 0. 0 @ 1. 2 @ 1. 2 @ 0 }"
	^ { origin. self bottomLeft. corner. self topRight }
]

{ #category : 'comparing' }
Rectangle >> = anObject [
	"(1 @ 1 extent: 2 @ 2) = (1 @ 1 corner: 3 @ 3) >>> true"
	^ self class == anObject class and: [ origin = anObject origin and: [ corner = anObject corner ] ]
]

{ #category : 'comparing' }
Rectangle >> hash [
	"{ 1 @ 1 extent: 2 @ 2. 1 @ 1 corner: 3 @ 3 } asSet size >>> 1"
	^ origin hash * 31 + corner hash
]

{ #category : 'testing' }
Rectangle >> containsPoint: aPoint [
	"(0 @ 0 corner: 4 @ 4) containsPoint: 0 @ 3 >>> true"
	"(0 @ 0 corner: 4 @ 4) containsPoint: 4 @ 3 >>> false"
	^ origin <= aPoint and: [ aPoint < corner ]
]

{ #category : 'testing' }
Rectangle >> containsRect: aRectangle [
	"(0 @ 0 corner: 4 @ 4) containsRect: (1 @ 1 corner: 4 @ 4) >>> true"
	^ origin <= aRectangle origin and: [ aRectangle corner <= corner ]
]

{ #category : 'testing' }
Rectangle >> intersects: aRectangle [
	"(0 @ 0 corner: 4 @ 4) intersects: (4 @ 0 corner: 6 @ 4) >>> false"
	^ origin < aRectangle corner and: [ aRectangle origin < corner ]
]

{ #category : 'testing' }
Rectangle >> hasPositiveExtent [
	"(0 @ 0 corner: 4 @ 0) hasPositiveExtent >>> false"
	^ origin < corner
]

{ #category : 'testing' }
Rectangle >> isRectangle [
	"Rectangle new isRectangle >>> true"
	^ true
]

{ #category : 'printing' }
Rectangle >> printOn: aStream [
	"(0 @ -1 corner: 4 @ 3) printString >>> '(0@ -1) corner: (4@3)'"
	aStream print: origin; nextPutAll: ' corner: '; print: corner
]

{ #category : 'printing' }
Rectangle >> isSelfEvaluating [
	^ true
]

{ #category : 'private' }
Rectangle >> setOrigin: topLeft corner: bottomRight [
	origin := topLeft.
	corner := bottomRight
]
