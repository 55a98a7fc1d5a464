Extension { #name : 'Point' }

{ #category : 'measuring' }
Point >> r [
	"The distance from the origin."
	"(5 @ 12) r >>> 13"
	^ (self dotProduct: self) sqrt
]

{ #category : 'measuring' }
Point >> angle [
	"The angle from the x axis, in radians from -pi to pi."
	"(0 @ -3) angle >>> (Float pi / -2)"
	^ y arcTan: x
]

{ #category : 'measuring' }
Point >> theta [
	"The angle from the x axis, in radians from 0 up to 2 pi."
	"(-3 @ 0) theta >>> Float pi"
	^ self angle \\ Float twoPi
]

{ #category : 'measuring' }
Point >> degrees [
	"(0 @ -3) degrees >>> 270.0"
	^ self theta radiansToDegrees
]

{ #category : 'measuring' }
Point >> angleWith: aPoint [
	"(0 @ 1 angleWith: -1 @ 0) radiansToDegrees >>> 90.0"
	^ aPoint angle - self angle \\ Float twoPi
]

{ #category : 'measuring' }
Point >> distanceTo: aPoint [
	"1 @ 1 distanceTo: 4 @ 5 >>> 5"
	^ (aPoint - self) r
]

{ #category : 'measuring' }
Point >> dist: aPoint [
	"0 @ 0 dist: 8 @ 15 >>> 17"
	^ self distanceTo: aPoint
]

{ #category : 'measuring' }
Point >> squaredDistanceTo: aPoint [
	"1 @ 1 squaredDistanceTo: 2 @ 3 >>> 5"
	^ aPoint - self dotProduct: aPoint - self
]

{ #category : 'measuring' }
Point >> dotProduct: aPoint [
	"1 @ 2 dotProduct: 3 @ 4 >>> 11"
	^ x * aPoint x + (y * aPoint y)
]

{ #category : 'measuring' }
Point >> crossProduct: aPoint [
	"1 @ 2 crossProduct: 3 @ 4 >>> -2"
	^ x * aPoint y - (y * aPoint x)
]

{ #category : 'locating' }
Point >> sideOf: aPoint [
	"Where the point lies from the line through the origin and the receiver, if y grows upward."
	"1 @ 0 sideOf: 4 @ 2 >>> #left"
	"1 @ 1 sideOf: 3 @ 3 >>> #center"
	| turn |
	turn := self crossProduct: aPoint.
	turn = 0 ifTrue: [ ^ #center ].
	^ turn > 0 ifTrue: [ #left ] ifFalse: [ #right ]
]

{ #category : 'locating' }
Point >> to: end sideOf: aPoint [
	"2 @ 2 to: 6 @ 2 sideOf: 3 @ 0 >>> #right"
	^ end - self sideOf: aPoint - self
]

{ #category : 'locating' }
Point >> isInsideRectangle: aRectangle [
	"2 @ 2 isInsideRectangle: (0 @ 0 corner: 3 @ 3) >>> true"
	^ aRectangle containsPoint: self
]

{ #category : 'locating' }
Point >> adhereTo: aRectangle [
	"The nearest point within the rectangle or on its edge."
	"9 @ 2 adhereTo: (0 @ 0 corner: 3 @ 3) >>> (3 @ 2)"
	^ self min: aRectangle corner max: aRectangle origin
]

{ #category : 'locating' }
Point >> fourNeighbors [
	"(5 @ 5) fourNeighbors >>> { 6 @ 5. 5 @ 6. 4 @ 5. 5 @ 4 }"
	^ { x + 1 @ y. x @ (y + 1). x - 1 @ y. x @ (y - 1) }
]

{ #category : 'locating' }
Point >> eightNeighbors [
	"(5 @ 5) eightNeighbors second >>> (6 @ 6)"
	^ #( 1 1 0 -1 -1 -1 0 1 ) with: #( 0 1 1 1 0 -1 -1 -1 ) collect: [ :across :down | self + (across @ down) ]
]

{ #category : 'transforming' }
Point >> translateBy: offset [
	"1 @ 2 translateBy: 10 @ 20 >>> (11 @ 22)"
	^ self + offset
]

{ #category : 'transforming' }
Point >> scaleBy: factor [
	"1 @ 2 scaleBy: 10 @ 20 >>> (10 @ 40)"
	^ self * factor
]

{ #category : 'transforming' }
Point >> scaleTo: anExtent [
	"The factors that fit the receiver, as an extent, into another. They are equal unless the receiver is so
	long and thin that one would be under a third of what there is room for."
	"20 @ 10 scaleTo: 50 @ 50 >>> (2.5 @ 2.5)"
	"100 @ 2 scaleTo: 50 @ 12 >>> (0.5 @ 2.0)"
	| room |
	room := anExtent / self asFloatPoint.
	^ room min asPoint max: room * 3.0 reciprocal
]

{ #category : 'transforming' }
Point >> guarded [
	"The receiver as an extent of at least 1 by 1."
	"(-4 @ 9) guarded >>> (1 @ 9)"
	^ self max: 1 @ 1
]

{ #category : 'transforming' }
Point >> transposed [
	"(1 @ 2) transposed >>> (2 @ 1)"
	^ y @ x
]

{ #category : 'transforming' }
Point >> normalized [
	"(0 @ 2.5) normalized >>> (0.0 @ 1.0)"
	^ self / self r
]

{ #category : 'transforming' }
Point >> normal [
	"The unit vector at a right angle, clockwise."
	"(5 @ 0) normal >>> (0 @ 1)"
	^ self isZero ifTrue: [ -1 @ 0 ] ifFalse: [ self rightRotated normalized ]
]

{ #category : 'transforming' }
Point >> leftRotated [
	"(1 @ 2) leftRotated >>> (2 @ -1)"
	^ y @ x negated
]

{ #category : 'transforming' }
Point >> rightRotated [
	"(1 @ 2) rightRotated >>> (-2 @ 1)"
	^ y negated @ x
]

{ #category : 'transforming' }
Point >> rotateBy: radians about: center [
	"Counterclockwise on the map."
	"(3 @ 1 rotateBy: Float halfPi about: 1 @ 1) rounded >>> (1 @ -1)"
	| arm |
	arm := self - center.
	^ center + (arm * radians cos) + (arm leftRotated * radians sin)
]

{ #category : 'transforming' }
Point >> reflectedAbout: center [
	"1 @ 2 reflectedAbout: 3 @ 3 >>> (5 @ 4)"
	^ center * 2 - self
]

{ #category : 'transforming' }
Point >> interpolateTo: end at: share [
	"0 @ 0 interpolateTo: 8 @ 4 at: 1 / 4 >>> (2 @ 1)"
	^ (x interpolateTo: end x at: share) @ (y interpolateTo: end y at: share)
]

{ #category : 'rounding' }
Point >> rounded [
	"(1.5 @ 2.2) rounded >>> (2 @ 2)"
	^ x rounded @ y rounded
]

{ #category : 'rounding' }
Point >> truncated [
	"(-1.5 @ 2.7) truncated >>> (-1 @ 2)"
	^ x truncated @ y truncated
]

{ #category : 'rounding' }
Point >> floor [
	"(-1.5 @ 2.7) floor >>> (-2 @ 2)"
	^ x floor @ y floor
]

{ #category : 'rounding' }
Point >> ceiling [
	"(-1.5 @ 2.7) ceiling >>> (-1 @ 3)"
	^ x ceiling @ y ceiling
]

{ #category : 'rounding' }
Point >> roundTo: grid [
	"(13 @ 27) roundTo: 10 >>> (10 @ 30)"
	^ (self / grid) rounded * grid
]

{ #category : 'rounding' }
Point >> roundUpTo: grid [
	"(13 @ 27) roundUpTo: 10 >>> (20 @ 30)"
	^ (self / grid) ceiling * grid
]

{ #category : 'rounding' }
Point >> roundDownTo: grid [
	"(13 @ -27) roundDownTo: 10 >>> (10 @ -30)"
	^ (self / grid) floor * grid
]

{ #category : 'rounding' }
Point >> truncateTo: grid [
	"(13 @ -27) truncateTo: 10 >>> (10 @ -20)"
	^ (self / grid) truncated * grid
]
