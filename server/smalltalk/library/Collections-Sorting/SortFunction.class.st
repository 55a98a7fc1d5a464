"
An order to sort by, which can stand wherever a sort block can.

Send ascending or descending to a symbol or a block. Chain with a comma to break ties, as in
#size ascending , #yourself descending. Adjust with reversed, undefinedFirst and undefinedLast.
"
Class {
	#name : 'SortFunction',
	#superclass : 'Object',
	#instVars : [ 'property', 'collator', 'tieBreaker' ],
	#package : 'Collections-Sorting'
}

{ #category : 'instance creation' }
SortFunction class >> property: aBlock [
	"Orders by what a block or a symbol answers for each element."
	"#(-6 4 5) sorted: (SortFunction property: #abs) >>> #(4 5 -6)"
	^ self new
		setProperty: aBlock
		collator: [ :first :second | first threeWayCompareTo: second ]
		tieBreaker: nil
]

{ #category : 'instance creation' }
SortFunction class >> collator: aBlock [
	"The block takes two elements. It answers less than 0 if the first comes first, and 0 for a tie."
	"#(4 6 5) sorted: (SortFunction collator: [ :first :second | second - first ]) >>> #(6 5 4)"
	^ self new setProperty: #yourself collator: aBlock tieBreaker: nil
]

{ #category : 'instance creation' }
SortFunction class >> default [
	"#(4 6 5) sorted: SortFunction default >>> #(4 5 6)"
	^ self property: #yourself
]

{ #category : 'evaluating' }
SortFunction >> value: first value: second [
	"#size ascending value: 'up' value: 'down' >>> true"
	^ (self collate: first with: second) <= 0
]

{ #category : 'evaluating' }
SortFunction >> collate: first with: second [
	"#size ascending collate: 'up' with: 'on' >>> 0"
	| order |
	order := collator value: (property value: first) value: (property value: second).
	^ (order = 0 and: [ tieBreaker notNil ])
		ifTrue: [ tieBreaker collate: first with: second ]
		ifFalse: [ order ]
]

{ #category : 'combining' }
SortFunction >> , anOrder [
	"#(on off up) sorted: #size ascending , #yourself descending >>> #(up on off)"
	^ self class new
		setProperty: property
		collator: collator
		tieBreaker: (tieBreaker ifNil: [ anOrder asSortFunction ] ifNotNil: [ tieBreaker , anOrder ])
]

{ #category : 'combining' }
SortFunction >> reversed [
	"#(on off up) sorted: (#size ascending , #first) reversed >>> #(off up on)"
	^ self changeCollators: [ :compare | [ :first :second | compare value: second value: first ] ]
]

{ #category : 'combining' }
SortFunction >> undefinedFirst [
	"#(4 nil 5) sorted: #yourself descending undefinedFirst >>> #(nil 5 4)"
	^ self rankingNil: -1
]

{ #category : 'combining' }
SortFunction >> undefinedLast [
	"{ 1 -> nil. 2 -> 9 } sorted: #value ascending undefinedLast >>> { 2 -> 9. 1 -> nil }"
	^ self rankingNil: 1
]

{ #category : 'converting' }
SortFunction >> asSortFunction [
	"#(4 5) sorted: #yourself descending asSortFunction >>> #(5 4)"
	^ self
]

{ #category : 'private' }
SortFunction >> rankingNil: rank [
	^ self changeCollators: [ :compare |
		[ :first :second |
		(first isNil or: [ second isNil ])
			ifTrue: [ first isNil asBit - second isNil asBit * rank ]
			ifFalse: [ compare value: first value: second ] ] ]
]

{ #category : 'private' }
SortFunction >> changeCollators: aBlock [
	"A copy in which the block has replaced the collator of each link of the chain."
	^ self class new
		setProperty: property
		collator: (aBlock value: collator)
		tieBreaker: (tieBreaker ifNotNil: [ tieBreaker changeCollators: aBlock ])
]

{ #category : 'private' }
SortFunction >> setProperty: propertyBlock collator: collatorBlock tieBreaker: aSortFunction [
	property := propertyBlock.
	collator := collatorBlock.
	tieBreaker := aSortFunction
]
