Extension { #name : 'Rectangle' }

{ #category : 'combining' }
Rectangle >> merge: aRectangle [
	"(0 @ 0 corner: 2 @ 2) merge: (5 @ 1 corner: 6 @ 7) >>> (0 @ 0 corner: 6 @ 7)"
	^ (origin min: aRectangle origin) corner: (corner max: aRectangle corner)
]

{ #category : 'combining' }
Rectangle >> encompass: aPoint [
	"(0 @ 0 corner: 2 @ 2) encompass: -1 @ 5 >>> (-1 @ 0 corner: 2 @ 5)"
	^ self merge: (aPoint corner: aPoint)
]

{ #category : 'combining' }
Rectangle >> intersect: aRectangle [
	"An empty rectangle if they do not meet."
	"(0 @ 0 corner: 4 @ 4) intersect: (2 @ 1 corner: 9 @ 3) >>> (2 @ 1 corner: 4 @ 3)"
	^ self intersect: aRectangle ifNone: [ Rectangle new ]
]

{ #category : 'combining' }
Rectangle >> intersect: aRectangle ifNone: aBlock [
	"(0 @ 0 corner: 1 @ 1) intersect: (2 @ 2 corner: 3 @ 3) ifNone: [ #apart ] >>> #apart"
	(self intersects: aRectangle) ifFalse: [ ^ aBlock value ].
	^ (origin max: aRectangle origin) corner: (corner min: aRectangle corner)
]

{ #category : 'transforming' }
Rectangle >> translateBy: offset [
	"(0 @ 0 corner: 2 @ 2) translateBy: 5 @ 1 >>> (5 @ 1 corner: 7 @ 3)"
	^ origin + offset corner: corner + offset
]

{ #category : 'transforming' }
Rectangle >> scaleBy: factor [
	"(1 @ 1 corner: 2 @ 3) scaleBy: 10 >>> (10 @ 10 corner: 20 @ 30)"
	^ origin * factor corner: corner * factor
]

{ #category : 'transforming' }
Rectangle >> expandBy: margin [
	"The margin is a number or a point."
	"(2 @ 2 corner: 4 @ 4) expandBy: 1 @ 2 >>> (1 @ 0 corner: 5 @ 6)"
	^ origin - margin extent: self extent + (margin * 2)
]

{ #category : 'transforming' }
Rectangle >> insetBy: margin [
	"(0 @ 0 corner: 9 @ 9) insetBy: 2 >>> (2 @ 2 corner: 7 @ 7)"
	^ self expandBy: margin negated
]

{ #category : 'transforming' }
Rectangle >> extendBy: margin [
	"(0 @ 0 corner: 9 @ 9) extendBy: 2 >>> (0 @ 0 corner: 11 @ 11)"
	^ origin extent: self extent + margin
]

{ #category : 'transforming' }
Rectangle >> align: aPoint with: target [
	"(0 @ 0 corner: 2 @ 2) align: 1 @ 1 with: 5 @ 5 >>> (4 @ 4 corner: 6 @ 6)"
	^ self translateBy: target - aPoint
]

{ #category : 'transforming' }
Rectangle >> translatedToBeWithin: aRectangle [
	"(8 @ -1 corner: 12 @ 1) translatedToBeWithin: (0 @ 0 corner: 10 @ 10) >>> (6 @ 0 corner: 10 @ 2)"
	^ (origin min: aRectangle corner - self extent max: aRectangle origin) extent: self extent
]

{ #category : 'transforming' }
Rectangle >> withWidth: width [
	"(1 @ 1 corner: 2 @ 2) withWidth: 5 >>> (1 @ 1 corner: 6 @ 2)"
	^ origin extent: width @ self height
]

{ #category : 'transforming' }
Rectangle >> withHeight: height [
	"(1 @ 1 corner: 2 @ 2) withHeight: 5 >>> (1 @ 1 corner: 2 @ 6)"
	^ origin extent: self width @ height
]

{ #category : 'rounding' }
Rectangle >> rounded [
	"(0.4 @ 0.5 corner: 2.6 @ 3) rounded >>> (0 @ 1 corner: 3 @ 3)"
	^ origin rounded corner: corner rounded
]

{ #category : 'rounding' }
Rectangle >> truncated [
	"(0.4 @ 0.5 corner: 2.6 @ 3) truncated >>> (0 @ 0 corner: 2 @ 3)"
	^ origin truncated corner: corner truncated
]

{ #category : 'rounding' }
Rectangle >> floor [
	"(-0.4 @ 0.5 corner: 2.6 @ 3) floor >>> (-1 @ 0 corner: 2 @ 3)"
	^ origin floor corner: corner floor
]

{ #category : 'rounding' }
Rectangle >> ceiling [
	"(-0.4 @ 0.5 corner: 2.6 @ 3) ceiling >>> (0 @ 1 corner: 3 @ 3)"
	^ origin ceiling corner: corner ceiling
]
