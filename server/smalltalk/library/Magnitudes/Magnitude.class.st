"
Objects that have an order. A subclass defines <, = and hash.

It then has > <= >= max: min: between:and: and beBetween:and:.
"
Class {
	#name : 'Magnitude',
	#superclass : 'Object',
	#package : 'Magnitudes'
}

{ #category : 'comparing' }
Magnitude >> < aMagnitude [
	^ self subclassResponsibility
]

{ #category : 'comparing' }
Magnitude >> > aMagnitude [
	"2 hours > 90 minutes >>> true"
	^ aMagnitude < self
]

{ #category : 'comparing' }
Magnitude >> <= aMagnitude [
	"2 hours <= 90 minutes >>> false"
	^ (aMagnitude < self) not
]

{ #category : 'comparing' }
Magnitude >> >= aMagnitude [
	"2 hours >= 120 minutes >>> true"
	^ (self < aMagnitude) not
]

{ #category : 'comparing' }
Magnitude >> max: aMagnitude [
	"3 max: 8 >>> 8"
	^ self > aMagnitude ifTrue: [ self ] ifFalse: [ aMagnitude ]
]

{ #category : 'comparing' }
Magnitude >> min: aMagnitude [
	"$a min: $b >>> $a"
	^ self < aMagnitude ifTrue: [ self ] ifFalse: [ aMagnitude ]
]

{ #category : 'comparing' }
Magnitude >> min: upper max: lower [
	"120 min: 100 max: 0 >>> 100"
	^ (self min: upper) max: lower
]

{ #category : 'comparing' }
Magnitude >> between: lower and: upper [
	"5 between: 1 and: 5 >>> true"
	^ self >= lower and: [ self <= upper ]
]

{ #category : 'comparing' }
Magnitude >> beBetween: bound and: otherBound [
	"The nearest value within the bounds, which may come in either order."
	"140 beBetween: 100 and: 0 >>> 100"
	^ self min: (bound max: otherBound) max: (bound min: otherBound)
]

{ #category : 'comparing' }
Magnitude >> compareWith: aMagnitude ifLesser: lesserBlock ifEqual: equalBlock ifGreater: greaterBlock [
	"7 compareWith: 5 ifLesser: [ #low ] ifEqual: [ #even ] ifGreater: [ #high ] >>> #high"
	self = aMagnitude ifTrue: [ ^ equalBlock value ].
	^ self < aMagnitude ifTrue: [ lesserBlock value ] ifFalse: [ greaterBlock value ]
]
