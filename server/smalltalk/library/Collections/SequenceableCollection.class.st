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

{ #category : 'instance creation' }
SequenceableCollection class >> ofSize: size [
	"With so many elements, even if new: would only reserve room for them."
	"(OrderedCollection ofSize: 2) asArray >>> #(nil nil)"
	^ self new: size
]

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
	^ self copyCollecting: (indices asArray collect: [ :index | self at: index ])
]

{ #category : 'accessing' }
SequenceableCollection >> atWrap: index [
	"#(7 8 9) atWrap: 4 >>> 7"
	^ self at: (self wrappedIndex: index)
]

{ #category : 'accessing' }
SequenceableCollection >> atPin: index [
	"#(7 8 9) atPin: 4 >>> 9"
	^ self at: (index min: self size max: 1)
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: place [
	"#(7 8 9) atLast: 1 >>> 9"
	^ self at: self size + 1 - place
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: place ifAbsent: aBlock [
	"#(7 8 9) atLast: 4 ifAbsent: [ 0 ] >>> 0"
	^ self at: self size + 1 - place ifAbsent: aBlock
]

{ #category : 'accessing' }
SequenceableCollection >> atRandom [
	"(7 to: 7) atRandom >>> 7"
	^ self emptyCheck at: self size atRandom
]

{ #category : 'accessing' }
SequenceableCollection >> atRandom: aRandom [
	"#(7) atRandom: Random new >>> 7"
	^ self emptyCheck at: (aRandom nextInteger: self size)
]

{ #category : 'accessing' }
SequenceableCollection >> anyOne [
	"#(7 8) anyOne >>> 7"
	^ self first
]

{ #category : 'accessing' }
SequenceableCollection >> size [
	^ self subclassResponsibility
]

{ #category : 'testing' }
SequenceableCollection >> isSequenceable [
	"'ab' isSequenceable >>> true"
	^ true
]

{ #category : 'testing' }
SequenceableCollection >> includes: anObject [
	"'core' includes: $x >>> false"
	^ (self indexOf: anObject) > 0
]

{ #category : 'testing' }
SequenceableCollection >> beginsWith: prefix [
	"#(1 2 3) beginsWith: #(1 2) >>> true"
	^ prefix size <= self size and: [ self holds: prefix at: 1 ]
]

{ #category : 'testing' }
SequenceableCollection >> endsWith: suffix [
	"#(4 5 6) endsWith: #(5 6) >>> true"
	^ suffix size <= self size and: [ self holds: suffix at: self size - suffix size + 1 ]
]

{ #category : 'testing' }
SequenceableCollection >> beginsWithAnyOf: prefixes [
	"'sw-1' beginsWithAnyOf: #('core' 'sw') >>> true"
	^ prefixes anySatisfy: [ :prefix | self beginsWith: prefix ]
]

{ #category : 'testing' }
SequenceableCollection >> endsWithAnyOf: suffixes [
	"'sw-1' endsWithAnyOf: #('-2' '-3') >>> false"
	^ suffixes anySatisfy: [ :suffix | self endsWith: suffix ]
]

{ #category : 'comparing' }
SequenceableCollection >> = anObject [
	"#(1 2) = #(1 2) asOrderedCollection >>> false"
	^ self == anObject or: [ self species == anObject species and: [ self hasEqualElements: anObject ] ]
]

{ #category : 'comparing' }
SequenceableCollection >> hash [
	"(4 to: 6) hash = #(4 5 6) hash >>> true"
	^ self inject: self size into: [ :hash :each | hash * 31 + each hash \\ 1073741789 ]
]

{ #category : 'comparing' }
SequenceableCollection >> hasEqualElements: aCollection [
	"#(4 5) hasEqualElements: #(4 5) asOrderedCollection >>> true"
	(aCollection isCollection and: [ aCollection isSequenceable ]) ifFalse: [ ^ false ].
	^ self size = aCollection size and: [ self holds: aCollection at: 1 ]
]

{ #category : 'places' }
SequenceableCollection >> first [
	"'abcdefghij' first >>> $a"
	^ self at: 1
]

{ #category : 'places' }
SequenceableCollection >> second [
	"'abcdefghij' second >>> $b"
	^ self at: 2
]

{ #category : 'places' }
SequenceableCollection >> third [
	"'abcdefghij' third >>> $c"
	^ self at: 3
]

{ #category : 'places' }
SequenceableCollection >> fourth [
	"'abcdefghij' fourth >>> $d"
	^ self at: 4
]

{ #category : 'places' }
SequenceableCollection >> fifth [
	"'abcdefghij' fifth >>> $e"
	^ self at: 5
]

{ #category : 'places' }
SequenceableCollection >> sixth [
	"'abcdefghij' sixth >>> $f"
	^ self at: 6
]

{ #category : 'places' }
SequenceableCollection >> seventh [
	"'abcdefghij' seventh >>> $g"
	^ self at: 7
]

{ #category : 'places' }
SequenceableCollection >> eighth [
	"'abcdefghij' eighth >>> $h"
	^ self at: 8
]

{ #category : 'places' }
SequenceableCollection >> ninth [
	"'abcdefghij' ninth >>> $i"
	^ self at: 9
]

{ #category : 'places' }
SequenceableCollection >> middle [
	"#(6 7 8 9) middle >>> 8"
	^ self at: self size // 2 + 1
]

{ #category : 'places' }
SequenceableCollection >> nextToLast [
	"#(7 8 9) nextToLast >>> 8"
	^ self atLast: 2
]

{ #category : 'places' }
SequenceableCollection >> last [
	"#(7 8 9) last >>> 9"
	^ self at: self size
]

{ #category : 'private' }
SequenceableCollection >> holds: part at: start [
	1 to: part size do: [ :index | (self at: start + index - 1) = (part at: index) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'private' }
SequenceableCollection >> errorSubscriptBounds: index [
	^ SubscriptOutOfBounds signalFor: index upperBound: self size
]

{ #category : 'private' }
SequenceableCollection >> errorRangeFrom: start to: stop [
	^ self errorSubscriptBounds: (start < 1 ifTrue: [ start ] ifFalse: [ stop ])
]

{ #category : 'private' }
SequenceableCollection >> wrappedIndex: index [
	self isEmpty ifTrue: [ ^ self errorSubscriptBounds: index ].
	^ index - 1 \\ self size + 1
]
