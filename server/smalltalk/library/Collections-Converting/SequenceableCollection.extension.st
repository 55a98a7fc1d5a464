Extension { #name : 'SequenceableCollection' }

{ #category : 'copying' }
SequenceableCollection >> copyFrom: start to: stop [
	"#(1 2 3 4) copyFrom: 2 to: 3 >>> #(2 3)"
	(start <= stop and: [ stop > self size ]) ifTrue: [ ^ self errorRangeFrom: start to: stop ].
	^ self copyHolding: ((start to: stop) collect: [ :index | self at: index ])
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
	"#(4 5 6) allButFirst: 2 >>> #(6)"
	^ self copyFrom: count + 1 to: self size
]

{ #category : 'copying' }
SequenceableCollection >> allButLast [
	"#(4 5 6) allButLast >>> #(4 5)"
	^ self allButLast: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButLast: count [
	"#(4 5 6) allButLast: 2 >>> #(4)"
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
	"#(5 6) copyWithFirst: 4 >>> #(4 5 6)"
	^ self copyHolding: { anObject } , self
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceAll: old with: new [
	"#(1 2 3) copyReplaceAll: #(2) with: #(8 9) >>> #(1 8 9 3)"
	^ self copyHolding: (new asArray join: (self splitOn: old))
]

{ #category : 'copying' }
SequenceableCollection >> reversed [
	"'abc' reversed >>> 'cba'"
	^ self copyCollecting: self asNewArray reverseInPlace
]

{ #category : 'copying' }
SequenceableCollection >> reverse [
	"#(4 5) reverse >>> #(5 4)"
	^ self reversed
]

{ #category : 'copying' }
SequenceableCollection >> copyUpThrough: anObject [
	"'a.b.c' copyUpThrough: $. >>> 'a.'"
	^ self first: (self indexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyUpToLast: anObject [
	"'a.b.c' copyUpToLast: $. >>> 'a.b'"
	^ self first: (self lastIndexOf: anObject ifAbsent: [ self size + 1 ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyAfterLast: anObject [
	"'a.b.c' copyAfterLast: $. >>> 'c'"
	^ self allButFirst: (self lastIndexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutIndex: index [
	"#(4 5 6) copyWithoutIndex: 2 >>> #(4 6)"
	^ self copyReplaceFrom: index to: index with: #()
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceFrom: start to: stop with: replacement [
	"With a stop just before the start, this inserts."
	"#(4 5 6) copyReplaceFrom: 2 to: 2 with: #(0 0) >>> #(4 0 0 6)"
	(start between: 1 and: self size + 1) ifFalse: [ ^ self errorSubscriptBounds: start ].
	(stop between: start - 1 and: self size) ifFalse: [ ^ self errorSubscriptBounds: stop ].
	^ (self first: start - 1) , replacement , (self allButFirst: stop)
]

{ #category : 'copying' }
SequenceableCollection >> forceTo: length paddingWith: anObject [
	"#(4 5) forceTo: 3 paddingWith: 0 >>> #(4 5 0)"
	^ (self take: length) , (Array new: (length - self size max: 0) withAll: anObject)
]

{ #category : 'copying' }
SequenceableCollection >> take: count [
	"(1 to: 1e12) take: 2 >>> #(1 2)"
	^ self first: (count min: self size)
]

{ #category : 'copying' }
SequenceableCollection >> copyWith: anObject [
	"#on copyWith: $e >>> 'one'"
	^ self copyHolding: self asArray , { anObject }
]

{ #category : 'converting' }
SequenceableCollection >> asArray [
	"(4 to: 6) asArray printString >>> '#(4 5 6)'"
	| elements |
	elements := Array new: self size.
	1 to: elements size do: [ :index | elements at: index put: (self at: index) ].
	^ elements
]
