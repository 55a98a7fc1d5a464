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
	"(OrderedCollection new: 5) size >>> 0"
	^ self new
]

{ #category : 'instance creation' }
OrderedCollection class >> new: size withAll: anObject [
	"(OrderedCollection new: 2 withAll: 0) asArray >>> #(0 0)"
	^ self withAll: (Array new: size withAll: anObject)
]

{ #category : 'instance creation' }
OrderedCollection class >> ofSize: size [
	"(OrderedCollection ofSize: 2) size >>> 2"
	^ self new: size withAll: nil
]

{ #category : 'accessing' }
OrderedCollection >> size [
	^ storage size
]

{ #category : 'accessing' }
OrderedCollection >> at: index [
	"#(4 5) asOrderedCollection at: 2 >>> 5"
	^ storage at: index
]

{ #category : 'accessing' }
OrderedCollection >> at: index put: anObject [
	"(#(4 5) asOrderedCollection at: 2 put: 0; yourself) asArray >>> #(4 0)"
	^ storage at: index put: anObject
]

{ #category : 'accessing' }
OrderedCollection >> at: index ifAbsentPut: aBlock [
	"Grows with nil to reach the index, and takes a nil there as absent."
	"(OrderedCollection new at: 2 ifAbsentPut: [ 5 ]; yourself) asArray >>> #(nil 5)"
	self addAll: (Array new: (index - self size max: 0)).
	^ (self at: index) ifNil: [ self at: index put: aBlock value ]
]

{ #category : 'adding' }
OrderedCollection >> add: anObject [
	"OrderedCollection new add: 3 >>> 3"
	storage append: anObject.
	^ anObject
]

{ #category : 'adding' }
OrderedCollection >> addLast: anObject [
	"Subclasses may define add: by way of this, or the reverse, so neither sends the other."
	"((OrderedCollection with: 4) addLast: 5; yourself) asArray >>> #(4 5)"
	storage append: anObject.
	^ anObject
]

{ #category : 'adding' }
OrderedCollection >> addFirst: anObject [
	"(#(2) asOrderedCollection addFirst: 1; yourself) asArray >>> #(1 2)"
	^ self add: anObject beforeIndex: 1
]

{ #category : 'adding' }
OrderedCollection >> addAllLast: aCollection [
	"((OrderedCollection with: 4) addAllLast: #(5 6); yourself) asArray >>> #(4 5 6)"
	^ self addAll: aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllFirst: aCollection [
	"((OrderedCollection with: 6) addAllFirst: #(4 5); yourself) asArray >>> #(4 5 6)"
	aCollection asArray reverseDo: [ :each | self addFirst: each ].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> add: anObject beforeIndex: index [
	"(#(4 6) asOrderedCollection add: 5 beforeIndex: 2; yourself) asArray >>> #(4 5 6)"
	^ storage insert: anObject at: index
]

{ #category : 'adding' }
OrderedCollection >> add: anObject afterIndex: index [
	"(#(5 6) asOrderedCollection add: 4 afterIndex: 0; yourself) asArray >>> #(4 5 6)"
	^ self add: anObject beforeIndex: index + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject before: existing [
	"(#(4 6) asOrderedCollection add: 5 before: 6; yourself) asArray >>> #(4 5 6)"
	^ self add: anObject beforeIndex: (self indexOfExisting: existing)
]

{ #category : 'adding' }
OrderedCollection >> add: anObject after: existing [
	"(#(1 3) asOrderedCollection add: 2 after: 1; yourself) asArray >>> #(1 2 3)"
	^ self add: anObject afterIndex: (self indexOfExisting: existing)
]

{ #category : 'removing' }
OrderedCollection >> removeAt: index [
	"#(4 5 6) asOrderedCollection removeAt: 2 >>> 5"
	^ storage removeAt: index
]

{ #category : 'removing' }
OrderedCollection >> removeFirst [
	"#(1 2) asOrderedCollection removeFirst >>> 1"
	^ self emptyCheck removeAt: 1
]

{ #category : 'removing' }
OrderedCollection >> removeLast [
	"#(4 5) asOrderedCollection removeLast >>> 5"
	^ self emptyCheck removeAt: self size
]

{ #category : 'removing' }
OrderedCollection >> removeFirst: count [
	"#(1 2 3) asOrderedCollection removeFirst: 2 >>> #(1 2)"
	count > self size ifTrue: [ ^ self errorSubscriptBounds: count ].
	^ (1 to: count) collect: [ :each | self removeFirst ]
]

{ #category : 'removing' }
OrderedCollection >> removeLast: count [
	"#(4 5 6) asOrderedCollection removeLast: 2 >>> #(5 6)"
	count > self size ifTrue: [ ^ self errorSubscriptBounds: count ].
	^ ((1 to: count) collect: [ :each | self removeLast ]) reversed
]

{ #category : 'removing' }
OrderedCollection >> remove: anObject ifAbsent: aBlock [
	"#(4 5) asOrderedCollection remove: 9 ifAbsent: [ #none ] >>> #none"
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
	"#(4 5) asOrderedCollection removeAll size >>> 0"
	self setElements: #()
]

{ #category : 'removing' }
OrderedCollection >> removeDuplicates [
	"#(5 4 5 6 4) asOrderedCollection removeDuplicates asArray >>> #(5 4 6)"
	self setElements: self copyWithoutDuplicates
]

{ #category : 'removing' }
OrderedCollection >> removeAll: aCollection [
	"((1 to: 40) asOrderedCollection removeAll: (39 to: 2 by: -1); yourself) asArray >>> #(1 40)"
	aCollection isWorthHashing ifFalse: [ ^ super removeAll: aCollection ].
	(self removeInOnePass: aCollection) do: [ :missing | self errorNotFound: missing ].
	^ aCollection
]

{ #category : 'removing' }
OrderedCollection >> removeAllFoundIn: aCollection [
	"(#(4 50 4) asOrderedCollection removeAllFoundIn: (1 to: 40); yourself) asArray >>> #(50 4)"
	aCollection isWorthHashing ifFalse: [ ^ super removeAllFoundIn: aCollection ].
	self removeInOnePass: aCollection.
	^ aCollection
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

{ #category : 'private' }
OrderedCollection >> removeInOnePass: aCollection [
	"Answers the elements that were not found."
	| unwanted |
	unwanted := Bag withAll: aCollection.
	self removeAllSuchThat: [ :each |
		(unwanted includes: each) ifTrue: [ unwanted remove: each. true ] ifFalse: [ false ] ].
	^ unwanted
]
