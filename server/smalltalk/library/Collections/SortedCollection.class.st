"
A sequence that keeps its elements in order as they are added: ascending, or as its sort block says.

Make one with asSortedCollection: or sortBlock:, then use add:, first and removeFirst.
"
Class {
	#name : 'SortedCollection',
	#superclass : 'OrderedCollection',
	#instVars : [ 'sortBlock' ],
	#package : 'Collections'
}

{ #category : 'instance creation' }
SortedCollection class >> sortBlock: aBlock [
	^ self new sortBlock: aBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock [
	^ sortBlock ifNil: [ [ :first :second | first <= second ] ]
]

{ #category : 'accessing' }
SortedCollection >> sortBlock: aBlock [
	sortBlock := aBlock.
	self setElements: (self asArray sort: self sortBlock)
]

{ #category : 'accessing' }
SortedCollection >> at: index put: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> add: anObject [
	"(#(5 1) asSortedCollection add: 3; yourself) asArray >>> #(1 3 5)"
	| precedes low high |
	precedes := self sortBlock.
	low := 1.
	high := self size.
	[ low <= high ] whileTrue: [
		| middle |
		middle := low + high // 2.
		(precedes value: (self at: middle) value: anObject)
			ifTrue: [ low := middle + 1 ]
			ifFalse: [ high := middle - 1 ] ].
	^ storage insert: anObject at: low
]

{ #category : 'adding' }
SortedCollection >> addAll: aCollection [
	"Sorting afresh is quicker than inserting, unless there is little to add."
	aCollection size * 4 < self size ifTrue: [ ^ super addAll: aCollection ].
	self setElements: (self asArray , aCollection sort: self sortBlock).
	^ aCollection
]

{ #category : 'adding' }
SortedCollection >> add: anObject beforeIndex: index [
	^ self shouldNotImplement
]

{ #category : 'sorting' }
SortedCollection >> sort: aBlock [
	self sortBlock: aBlock
]

{ #category : 'copying' }
SortedCollection >> copyEmpty [
	^ self species sortBlock: sortBlock
]

{ #category : 'copying' }
SortedCollection >> copyHolding: anArray [
	^ self copyEmpty addAll: anArray; yourself
]

{ #category : 'private' }
SortedCollection >> copyCollecting: anArray [
	"(#(1 2) asSortedCollection collect: #negated) asArray >>> #(-1 -2)"
	^ anArray asOrderedCollection
]
