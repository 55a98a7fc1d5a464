Extension { #name : 'Object' }

{ #category : 'sorting' }
Object >> threeWayCompareTo: anObject [
	"How a SortFunction compares. It needs = and <."
	"'down' threeWayCompareTo: 'up' >>> -1"
	self = anObject ifTrue: [ ^ 0 ].
	^ self < anObject ifTrue: [ -1 ] ifFalse: [ 1 ]
]
