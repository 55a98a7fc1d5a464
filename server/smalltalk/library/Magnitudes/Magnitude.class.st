"
Objects that have an order. A subclass defines <, = and hash.

It then has > <= >= max: min: and between:and:.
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
	^ aMagnitude < self
]

{ #category : 'comparing' }
Magnitude >> <= aMagnitude [
	^ (aMagnitude < self) not
]

{ #category : 'comparing' }
Magnitude >> >= aMagnitude [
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
