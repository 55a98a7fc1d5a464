"
Collections whose elements have an order and an index, counted from 1. A subclass defines size and at:.

Use at:, first, last and indexOf:. Take parts with copyFrom:to:, first: and allButFirst, join with a comma,
and reorder with reversed and sorted:.
"
Class {
	#name : 'SequenceableCollection',
	#superclass : 'Collection',
	#package : 'Collections'
}

{ #category : 'accessing' }
SequenceableCollection >> at: index [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
SequenceableCollection >> at: index ifAbsent: aBlock [
	"#(1) at: 2 ifAbsent: [ 0 ] >>> 0"
	^ (index between: 1 and: self size) ifTrue: [ self at: index ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indices [
	"'abc' atAll: #(3 1) >>> 'ca'"
	^ self copyHolding: (indices asArray collect: [ :index | self at: index ])
]

{ #category : 'accessing' }
SequenceableCollection >> atWrap: index [
	"#(7 8 9) atWrap: 4 >>> 7"
	^ self at: index - 1 \\ self size + 1
]

{ #category : 'accessing' }
SequenceableCollection >> atPin: index [
	"#(7 8 9) atPin: 4 >>> 9"
	^ self at: (index min: self size max: 1)
]

{ #category : 'accessing' }
SequenceableCollection >> first [
	^ self at: 1
]

{ #category : 'accessing' }
SequenceableCollection >> second [
	^ self at: 2
]

{ #category : 'accessing' }
SequenceableCollection >> third [
	^ self at: 3
]

{ #category : 'accessing' }
SequenceableCollection >> fourth [
	^ self at: 4
]

{ #category : 'accessing' }
SequenceableCollection >> fifth [
	^ self at: 5
]

{ #category : 'accessing' }
SequenceableCollection >> middle [
	^ self at: self size // 2 + 1
]

{ #category : 'accessing' }
SequenceableCollection >> last [
	"#(7 8 9) last >>> 9"
	^ self at: self size
]

{ #category : 'accessing' }
SequenceableCollection >> after: anObject [
	"#(7 8 9) after: 8 >>> 9"
	^ self at: (self indexOfExisting: anObject) + 1
]

{ #category : 'accessing' }
SequenceableCollection >> before: anObject [
	^ self at: (self indexOfExisting: anObject) - 1
]

{ #category : 'changing' }
SequenceableCollection >> atAllPut: anObject [
	1 to: self size do: [ :index | self at: index put: anObject ]
]

{ #category : 'changing' }
SequenceableCollection >> swap: index with: otherIndex [
	"#(1 2 3) copy swap: 1 with: 3 >>> #(3 2 1)"
	| element |
	element := self at: index.
	self at: index put: (self at: otherIndex).
	self at: otherIndex put: element
]

{ #category : 'changing' }
SequenceableCollection >> replaceAll: old with: new [
	self withIndexDo: [ :each :index | each = old ifTrue: [ self at: index put: new ] ]
]

{ #category : 'changing' }
SequenceableCollection >> replaceFrom: start to: stop with: replacement [
	"'abcd' copy replaceFrom: 2 to: 3 with: 'XY' >>> 'aXYd'"
	(start to: stop) with: replacement do: [ :index :each | self at: index put: each ]
]

{ #category : 'changing' }
SequenceableCollection >> sort [
	self sort: [ :first :second | first <= second ]
]

{ #category : 'changing' }
SequenceableCollection >> sort: sortBlock [
	"Sorts in place."
	"'cab' copy sort: #> >>> 'cba'"
	self replaceFrom: 1 to: self size with: (self asNewArray sort: sortBlock)
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject [
	"#(7 8) indexOf: 9 >>> 0"
	^ self indexOf: anObject startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject ifAbsent: aBlock [
	| index |
	index := self indexOf: anObject.
	^ index = 0 ifTrue: [ aBlock value ] ifFalse: [ index ]
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start [
	start to: self size do: [ :index | (self at: index) = anObject ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject [
	"'banana' lastIndexOf: $n >>> 5"
	^ self findLast: [ :each | each = anObject ]
]

{ #category : 'searching' }
SequenceableCollection >> findFirst: aBlock [
	"#(1 4 6) findFirst: #even >>> 2"
	1 to: self size do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> findLast: aBlock [
	self size to: 1 by: -1 do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: part startingAt: start [
	"#(1 2 3) indexOfSubCollection: #(2 3) startingAt: 1 >>> 2"
	part isEmpty ifTrue: [ ^ 0 ].
	start to: self size - part size + 1 do: [ :index | (self holds: part at: index) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'testing' }
SequenceableCollection >> isSequenceable [
	^ true
]

{ #category : 'testing' }
SequenceableCollection >> includes: anObject [
	^ (self indexOf: anObject) > 0
]

{ #category : 'testing' }
SequenceableCollection >> beginsWith: prefix [
	"#(1 2 3) beginsWith: #(1 2) >>> true"
	^ prefix size <= self size and: [ self holds: prefix at: 1 ]
]

{ #category : 'testing' }
SequenceableCollection >> endsWith: suffix [
	^ suffix size <= self size and: [ self holds: suffix at: self size - suffix size + 1 ]
]

{ #category : 'comparing' }
SequenceableCollection >> = anObject [
	"#(1 2) = #(1 2) asOrderedCollection >>> false"
	^ self == anObject or: [ self species == anObject species and: [ self hasEqualElements: anObject ] ]
]

{ #category : 'comparing' }
SequenceableCollection >> hash [
	^ self inject: self size into: [ :hash :each | hash * 31 + each hash \\ 1073741789 ]
]

{ #category : 'comparing' }
SequenceableCollection >> hasEqualElements: aCollection [
	^ self size = aCollection size and: [ self holds: aCollection at: 1 ]
]

{ #category : 'private' }
SequenceableCollection >> holds: part at: start [
	1 to: part size do: [ :index | (self at: start + index - 1) = (part at: index) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'private' }
SequenceableCollection >> indexOfExisting: anObject [
	^ self indexOf: anObject ifAbsent: [ NotFound signalFor: anObject ]
]

{ #category : 'private' }
SequenceableCollection >> errorSubscriptBounds: index [
	^ SubscriptOutOfBounds signalFor: index upperBound: self size
]

{ #category : 'private' }
SequenceableCollection >> errorRangeFrom: start to: stop [
	^ self errorSubscriptBounds: (start < 1 ifTrue: [ start ] ifFalse: [ stop ])
]
