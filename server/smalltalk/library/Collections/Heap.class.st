"
A priority queue: it always knows its first element, which is the least, or as its sort block says.

Use add:, first and removeFirst, which take logarithmic time at most. Only the first element is in its place,
so use sorted for them all in order. The element at index n of the tree precedes those at 2n and 2n + 1.
"
Class {
	#name : 'Heap',
	#superclass : 'Collection',
	#instVars : [ 'tree', 'sortBlock' ],
	#package : 'Collections'
}

{ #category : 'instance creation' }
Heap class >> new [
	^ self basicNew removeAll; initialize; yourself
]

{ #category : 'instance creation' }
Heap class >> new: capacity [
	"(Heap new: 5) size >>> 0"
	^ self new
]

{ #category : 'instance creation' }
Heap class >> sortBlock: aBlock [
	"(Heap sortBlock: #>) add: 4; add: 6; first >>> 6"
	^ self new sortBlock: aBlock
]

{ #category : 'instance creation' }
Heap class >> withAll: aCollection sortBlock: aBlock [
	"(Heap withAll: #(4 6 5) sortBlock: #>) first >>> 6"
	^ (self sortBlock: aBlock) addAll: aCollection; yourself
]

{ #category : 'accessing' }
Heap >> size [
	^ tree size
]

{ #category : 'accessing' }
Heap >> first [
	"(Heap withAll: #(5 4 6)) first >>> 4"
	self emptyCheck.
	^ tree first
]

{ #category : 'accessing' }
Heap >> sortBlock [
	"It is nil for the usual order."
	^ sortBlock
]

{ #category : 'accessing' }
Heap >> sortBlock: aBlock [
	"(Heap withAll: #(4 6 5)) sortBlock: #>; first >>> 6"
	tree sort: aBlock.
	sortBlock := aBlock
]

{ #category : 'adding' }
Heap >> add: anObject [
	"Heap new add: 5; add: 4; first >>> 4"
	tree addLast: anObject.
	self raise: tree size.
	^ anObject
]

{ #category : 'removing' }
Heap >> removeFirst [
	"(Heap withAll: #(6 4 5)) removeFirst; removeFirst >>> 5"
	^ self emptyCheck removeAt: 1
]

{ #category : 'removing' }
Heap >> remove: anObject ifAbsent: aBlock [
	"(Heap withAll: #(6 4 5)) remove: 4; first >>> 5"
	^ self removeAt: (tree indexOf: anObject ifAbsent: [ ^ aBlock value ])
]

{ #category : 'removing' }
Heap >> removeAll [
	tree := OrderedCollection new
]

{ #category : 'enumerating' }
Heap >> do: aBlock [
	tree do: aBlock
]

{ #category : 'enumerating' }
Heap >> collect: aBlock [
	"(Heap withAll: #(4 5)) collect: #negated >>> #(-4 -5)"
	^ self asArray collect: aBlock
]

{ #category : 'sorting' }
Heap >> sorted [
	"(Heap withAll: #(4 6 5) sortBlock: #>) sorted >>> #(6 5 4)"
	^ self asArray sort: sortBlock
]

{ #category : 'comparing' }
Heap >> = anObject [
	"(Heap withAll: #(4 5 6)) = (Heap withAll: #(4 6 5)) >>> true"
	^ self species == anObject species and: [ sortBlock = anObject sortBlock and: [ self asBag = anObject asBag ] ]
]

{ #category : 'comparing' }
Heap >> hash [
	^ self asBag hash
]

{ #category : 'copying' }
Heap >> copyEmpty [
	"((Heap withAll: #(4 5 6) sortBlock: #>) select: #even) first >>> 6"
	^ self species sortBlock: sortBlock
]

{ #category : 'copying' }
Heap >> postCopy [
	tree := tree copy
]

{ #category : 'private' }
Heap >> copyCollecting: anArray [
	^ anArray
]

{ #category : 'private' }
Heap >> removeAt: index [
	| removed |
	tree swap: index with: tree size.
	removed := tree removeLast.
	index <= tree size ifTrue: [ self lower: (self raise: index) ].
	^ removed
]

{ #category : 'private' }
Heap >> raise: start [
	"Answers the index at which the element comes to rest."
	| index |
	index := start.
	[ index > 1 and: [ self at: index precedes: index // 2 ] ] whileTrue: [
		tree swap: index with: index // 2.
		index := index // 2 ].
	^ index
]

{ #category : 'private' }
Heap >> lower: index [
	| child |
	child := index * 2.
	child > tree size ifTrue: [ ^ self ].
	(child < tree size and: [ self at: child + 1 precedes: child ]) ifTrue: [ child := child + 1 ].
	(self at: child precedes: index) ifTrue: [
		tree swap: index with: child.
		self lower: child ]
]

{ #category : 'private' }
Heap >> at: index precedes: otherIndex [
	^ sortBlock
		ifNil: [ (tree at: index) <= (tree at: otherIndex) ]
		ifNotNil: [ sortBlock value: (tree at: index) value: (tree at: otherIndex) ]
]
