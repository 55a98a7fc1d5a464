Extension { #name : 'SequenceableCollection' }

{ #category : 'copying' }
SequenceableCollection >> copyFrom: start to: stop [
	"#(1 2 3 4) copyFrom: 2 to: 3 >>> #(2 3)"
	^ self atAll: (start to: stop)
]

{ #category : 'copying' }
SequenceableCollection >> first: count [
	"'hello' first: 2 >>> 'he'"
	^ self copyFrom: 1 to: count
]

{ #category : 'copying' }
SequenceableCollection >> last: count [
	"'hello' last: 2 >>> 'lo'"
	^ self copyFrom: self size - count + 1 to: self size
]

{ #category : 'copying' }
SequenceableCollection >> allButFirst [
	"#(1 2 3) allButFirst >>> #(2 3)"
	^ self allButFirst: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButFirst: count [
	^ self copyFrom: count + 1 to: self size
]

{ #category : 'copying' }
SequenceableCollection >> allButLast [
	^ self allButLast: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButLast: count [
	^ self copyFrom: 1 to: self size - count
]

{ #category : 'copying' }
SequenceableCollection >> copyUpTo: anObject [
	"'core-1' copyUpTo: $- >>> 'core'"
	^ self first: (self indexOf: anObject ifAbsent: [ self size + 1 ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyAfter: anObject [
	"'core-1' copyAfter: $- >>> '1'"
	^ self allButFirst: (self indexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyWithFirst: anObject [
	^ self copyHolding: { anObject } , self
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceAll: old with: new [
	"#(1 2 3) copyReplaceAll: #(2) with: #(8 9) >>> #(1 8 9 3)"
	^ (self splitOn: old) fold: [ :joined :piece | joined , new , piece ]
]

{ #category : 'copying' }
SequenceableCollection >> reversed [
	"'abc' reversed >>> 'cba'"
	^ self copyCollecting: (self asArray atAll: (self size to: 1 by: -1))
]

{ #category : 'copying' }
SequenceableCollection >> reverse [
	^ self reversed
]

{ #category : 'sorting' }
SequenceableCollection >> sorted: sortBlock [
	"#('bb' 'a') sorted: [ :a :b | a size <= b size ] >>> #('a' 'bb')"
	^ self copyCollecting: (super sorted: sortBlock)
]

{ #category : 'sorting' }
SequenceableCollection >> shuffled [
	"(1 to: 5) shuffled sorted >>> #(1 2 3 4 5)"
	| elements |
	elements := self asNewArray.
	elements size to: 2 by: -1 do: [ :index | elements swap: index with: index atRandom ].
	^ self copyCollecting: elements
]
