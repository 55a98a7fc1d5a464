"
A sequence that grows and shrinks: the everyday list, stack and queue.

Use add:, addFirst:, removeFirst, removeLast, remove:, at: and at:put:.
"
Class {
	#name : 'OrderedCollection',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'storage' ],
	#package : 'Collections'
}

{ #category : 'instance creation' }
OrderedCollection class >> new [
	^ self basicNew setElements: #(); initialize; yourself
]

{ #category : 'instance creation' }
OrderedCollection class >> new: capacity [
	"Empty, whatever the capacity."
	^ self new
]

{ #category : 'accessing' }
OrderedCollection >> size [
	^ storage size
]

{ #category : 'accessing' }
OrderedCollection >> at: index [
	^ storage at: index
]

{ #category : 'accessing' }
OrderedCollection >> at: index put: anObject [
	^ storage at: index put: anObject
]

{ #category : 'adding' }
OrderedCollection >> add: anObject [
	"OrderedCollection new add: 3 >>> 3"
	storage append: anObject.
	^ anObject
]

{ #category : 'adding' }
OrderedCollection >> addLast: anObject [
	^ self add: anObject
]

{ #category : 'adding' }
OrderedCollection >> addFirst: anObject [
	"(#(2) asOrderedCollection addFirst: 1; yourself) asArray >>> #(1 2)"
	^ self add: anObject beforeIndex: 1
]

{ #category : 'adding' }
OrderedCollection >> addAllLast: aCollection [
	^ self addAll: aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllFirst: aCollection [
	aCollection asArray reverseDo: [ :each | self addFirst: each ].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> add: anObject beforeIndex: index [
	^ storage insert: anObject at: index
]

{ #category : 'adding' }
OrderedCollection >> add: anObject afterIndex: index [
	^ self add: anObject beforeIndex: index + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject before: existing [
	^ self add: anObject beforeIndex: (self indexOfExisting: existing)
]

{ #category : 'adding' }
OrderedCollection >> add: anObject after: existing [
	"(#(1 3) asOrderedCollection add: 2 after: 1; yourself) asArray >>> #(1 2 3)"
	^ self add: anObject afterIndex: (self indexOfExisting: existing)
]

{ #category : 'removing' }
OrderedCollection >> removeAt: index [
	^ storage removeAt: index
]

{ #category : 'removing' }
OrderedCollection >> removeFirst [
	"#(1 2) asOrderedCollection removeFirst >>> 1"
	^ self emptyCheck removeAt: 1
]

{ #category : 'removing' }
OrderedCollection >> removeLast [
	^ self emptyCheck removeAt: self size
]

{ #category : 'removing' }
OrderedCollection >> removeFirst: count [
	"#(1 2 3) asOrderedCollection removeFirst: 2 >>> #(1 2)"
	^ (1 to: count) collect: [ :each | self removeFirst ]
]

{ #category : 'removing' }
OrderedCollection >> removeLast: count [
	^ ((1 to: count) collect: [ :each | self removeLast ]) reversed
]

{ #category : 'removing' }
OrderedCollection >> remove: anObject ifAbsent: aBlock [
	| index |
	index := self indexOf: anObject.
	^ index = 0 ifTrue: [ aBlock value ] ifFalse: [ self removeAt: index ]
]

{ #category : 'removing' }
OrderedCollection >> removeAllSuchThat: aBlock [
	"(#(1 2 3) asOrderedCollection removeAllSuchThat: #odd) asArray >>> #(2)"
	self setElements: (self asArray reject: aBlock)
]

{ #category : 'removing' }
OrderedCollection >> removeAll [
	self setElements: #()
]

{ #category : 'enumerating' }
OrderedCollection >> do: aBlock [
	"The size is read at each step, because the block may add or remove elements."
	| index |
	index := 0.
	[ index < storage size ] whileTrue: [ aBlock value: (storage at: (index := index + 1)) ]
]

{ #category : 'converting' }
OrderedCollection >> asArray [
	^ storage asArray
]

{ #category : 'converting' }
OrderedCollection >> asOrderedCollection [
	^ self class == OrderedCollection ifTrue: [ self ] ifFalse: [ super asOrderedCollection ]
]

{ #category : 'copying' }
OrderedCollection >> postCopy [
	storage := storage copy
]

{ #category : 'copying' }
OrderedCollection >> copyHolding: anArray [
	^ self copyEmpty setElements: anArray
]

{ #category : 'private' }
OrderedCollection >> setElements: anArray [
	storage := OrderedStorage withAll: anArray
]

{ #category : 'private' }
OrderedCollection >> copyNesting: anArray [
	^ self copyCollecting: anArray
]
