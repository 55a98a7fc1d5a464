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
	"(SortedCollection sortBlock: #>) add: 4; add: 6; first >>> 6"
	^ self new sortBlock: aBlock
]

{ #category : 'instance creation' }
SortedCollection class >> sortUsing: aBlock [
	"(SortedCollection sortUsing: #size ascending) add: #down; add: #up; first >>> #up"
	^ self sortBlock: aBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock [
	"It is nil for the usual order."
	"(#(4) asSortedCollection: #>) sortBlock >>> #>"
	^ sortBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock: aBlock [
	"(#(4 5) asSortedCollection sortBlock: #>) asArray >>> #(5 4)"
	self setElements: (self asArray sort: aBlock).
	sortBlock := aBlock
]

{ #category : 'accessing' }
SortedCollection >> at: index put: anObject [
	^ self errorOrderIsKept
]

{ #category : 'accessing' }
SortedCollection >> median [
	"#(9 1 4) asSortedCollection median >>> 4"
	^ self emptyCheck size odd
		ifTrue: [ self middle ]
		ifFalse: [ self middle + (self at: self size // 2) / 2 ]
]

{ #category : 'adding' }
SortedCollection >> add: anObject [
	"(#(5 1) asSortedCollection add: 3; yourself) asArray >>> #(1 3 5)"
	^ storage insert: anObject at: (self indexForInserting: anObject)
]

{ #category : 'adding' }
SortedCollection >> addAll: aCollection [
	"Sorting afresh is quicker than inserting, unless there is little to add."
	"(#(5) asSortedCollection addAll: #(6 4); yourself) asArray >>> #(4 5 6)"
	aCollection size * 4 < self size ifTrue: [ ^ super addAll: aCollection ].
	self setElements: (self asArray , aCollection sort: sortBlock).
	^ aCollection
]

{ #category : 'adding' }
SortedCollection >> add: anObject beforeIndex: index [
	"[ SortedCollection new addFirst: 4 ] on: Error do: #class >>> ShouldNotImplement"
	^ self errorOrderIsKept
]

{ #category : 'adding' }
SortedCollection >> addLast: anObject [
	"It goes where it belongs, last or not."
	"(#(5) asSortedCollection addLast: 3; yourself) asArray >>> #(3 5)"
	^ self add: anObject
]

{ #category : 'sorting' }
SortedCollection >> sort: aBlock [
	"(#(4 5) asSortedCollection sort: #>) add: 6; first >>> 6"
	self sortBlock: aBlock
]

{ #category : 'sorting' }
SortedCollection >> sorted: aBlock [
	"#(4 5) asSortedCollection sorted: #> >>> (#(5 4) asSortedCollection: #>)"
	^ self copy sort: aBlock
]

{ #category : 'sorting' }
SortedCollection >> reSort [
	"For when elements have changed in a way that bears on their order."
	"{ 1 -> #a. 2 -> #b } asSortedCollection in: [ :all | all first key: 3. all reSort first value ] >>> #b"
	self sortBlock: sortBlock
]

{ #category : 'copying' }
SortedCollection >> copyEmpty [
	^ self species sortBlock: sortBlock
]

{ #category : 'copying' }
SortedCollection >> copyHolding: anArray [
	"Elements that are already in order stay as they are, as sorting by < would swap those that tie."
	| precedes isInOrder |
	precedes := self precedence.
	isInOrder := anArray isSortedBy: [ :first :second |
		(precedes value: first value: second) or: [ (precedes value: second value: first) not ] ].
	^ self copyEmpty setElements: (isInOrder ifTrue: [ anArray ] ifFalse: [ anArray sort: precedes ])
]

{ #category : 'copying' }
SortedCollection >> reversed [
	"#(4 5) asSortedCollection reversed add: 6; asArray >>> #(6 5 4)"
	| precedes |
	precedes := self precedence.
	^ (self species sortBlock: [ :first :second | precedes value: second value: first ])
		setElements: self asArray reversed
]

{ #category : 'comparing' }
SortedCollection >> = anObject [
	"#(4) asSortedCollection = (#(4) asSortedCollection: #>) >>> false"
	^ super = anObject and: [ sortBlock = anObject sortBlock ]
]

{ #category : 'private' }
SortedCollection >> copyCollecting: anArray [
	"(#(1 2) asSortedCollection collect: #negated) asArray >>> #(-1 -2)"
	^ anArray asOrderedCollection
]

{ #category : 'private' }
SortedCollection >> precedence [
	^ sortBlock ifNil: [ [ :first :second | first <= second ] ]
]

{ #category : 'private' }
SortedCollection >> indexForInserting: anObject [
	| precedes |
	precedes := self precedence.
	^ self
		findBinaryIndex: [ :each | (precedes value: each value: anObject) ifTrue: [ 1 ] ifFalse: [ -1 ] ]
		ifNone: [ :below :above | above ]
]

{ #category : 'private' }
SortedCollection >> errorOrderIsKept [
	^ ShouldNotImplement signal: 'A SortedCollection places its elements itself. Use add:.'
]
