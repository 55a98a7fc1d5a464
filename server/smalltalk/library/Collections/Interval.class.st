"
Evenly spaced numbers, as 1 to: 10 or 10 to: 0 by: -2 answers them. They are computed, not stored.

Walk one with do: or collect:; the latter answers an Array.
"
Class {
	#name : 'Interval',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'start', 'stop', 'step', 'size' ],
	#package : 'Collections'
}

{ #category : 'instance creation' }
Interval class >> from: first to: last [
	^ self from: first to: last by: 1
]

{ #category : 'instance creation' }
Interval class >> from: first to: last by: increment [
	increment = 0 ifTrue: [ ^ self error: 'The step of an interval cannot be zero.' ].
	^ self basicNew setFrom: first to: last by: increment
]

{ #category : 'instance creation' }
Interval class >> new [
	^ self from: 1 to: 0
]

{ #category : 'accessing' }
Interval >> size [
	"(1 to: 10 by: 4) size >>> 3"
	"(3 to: 1) size >>> 0"
	^ size
]

{ #category : 'accessing' }
Interval >> at: index [
	"(10 to: 0 by: -2) at: 2 >>> 8"
	(index isInteger and: [ index between: 1 and: size ]) ifFalse: [ ^ self errorSubscriptBounds: index ].
	^ start + (index - 1 * step)
]

{ #category : 'accessing' }
Interval >> increment [
	^ step
]

{ #category : 'accessing' }
Interval >> species [
	^ Array
]

{ #category : 'enumerating' }
Interval >> do: aBlock [
	0 to: size - 1 do: [ :steps | aBlock value: start + (steps * step) ]
]

{ #category : 'copying' }
Interval >> copyHolding: anArray [
	^ anArray
]

{ #category : 'adding' }
Interval >> add: anObject [
	^ self shouldNotImplement
]

{ #category : 'printing' }
Interval >> printOn: aStream [
	"(1 to: 9 by: 2) printString >>> '(1 to: 9 by: 2)'"
	aStream nextPut: $(; print: start; nextPutAll: ' to: '; print: stop.
	step = 1 ifFalse: [ aStream nextPutAll: ' by: '; print: step ].
	aStream nextPut: $)
]

{ #category : 'printing' }
Interval >> isSelfEvaluating [
	^ true
]

{ #category : 'private' }
Interval >> setFrom: first to: last by: increment [
	start := first.
	stop := last.
	step := increment.
	size := last - first // increment + 1 max: 0
]
