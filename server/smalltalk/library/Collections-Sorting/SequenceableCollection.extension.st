Extension { #name : 'SequenceableCollection' }

{ #category : 'sorting' }
SequenceableCollection >> sort [
	"#(6 4 5) copy sort >>> #(4 5 6)"
	self sort: nil
]

{ #category : 'sorting' }
SequenceableCollection >> sort: sortBlock [
	"Sorts in place."
	"'cab' copy sort: #> >>> 'cba'"
	self replaceFrom: 1 to: self size with: (self asNewArray sort: sortBlock)
]

{ #category : 'sorting' }
SequenceableCollection >> sorted: sortBlock [
	"#('bb' 'a') sorted: [ :a :b | a size <= b size ] >>> #('a' 'bb')"
	^ self copyCollecting: (super sorted: sortBlock)
]

{ #category : 'testing' }
SequenceableCollection >> isSorted [
	"#(4 4 5) isSorted >>> true"
	^ self isSortedBy: [ :first :second | first <= second ]
]

{ #category : 'testing' }
SequenceableCollection >> isSortedBy: sortBlock [
	"#(4 6 5) isSortedBy: #< >>> false"
	self overlappingPairsDo: [ :first :second | (sortBlock value: first value: second) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'shuffling' }
SequenceableCollection >> shuffled [
	"(1 to: 5) shuffled sorted >>> #(1 2 3 4 5)"
	^ self copyCollecting: self asNewArray shuffle
]

{ #category : 'shuffling' }
SequenceableCollection >> shuffle [
	"(1 to: 40) asArray shuffle isSorted >>> false"
	self size to: 2 by: -1 do: [ :index | self swap: index with: index atRandom ]
]

{ #category : 'shuffling' }
SequenceableCollection >> shuffleBy: aRandom [
	"((1 to: 40) asArray shuffleBy: (Random seed: 7)) isSorted >>> false"
	self size to: 2 by: -1 do: [ :index | self swap: index with: (aRandom nextInteger: index) ]
]

{ #category : 'binary search' }
SequenceableCollection >> findBinary: aBlock [
	"The block answers 0 for the element sought, less if that comes earlier, and more if it comes later."
	"#(22 80 443) findBinary: [ :port | 80 - port ] >>> 80"
	^ self at: (self findBinaryIndex: aBlock)
]

{ #category : 'binary search' }
SequenceableCollection >> findBinary: aBlock ifNone: noneBlock [
	"#(22 80 443) findBinary: [ :port | 500 - port ] ifNone: [ :below :above | below ] >>> 443"
	^ self findBinary: aBlock do: [ :found | found ] ifNone: noneBlock
]

{ #category : 'binary search' }
SequenceableCollection >> findBinary: aBlock do: foundBlock ifNone: noneBlock [
	"The noneBlock may take the elements on both sides of the gap, with nil past an end."
	"#(22 80 443) findBinary: [ :port | 22 - port ] do: #negated ifNone: [ 0 ] >>> -22"
	^ self
		findBinaryIndex: aBlock
		do: [ :index | foundBlock value: (self at: index) ]
		ifNone: [ :below :above |
			noneBlock cull: (self at: below ifAbsent: nil) cull: (self at: above ifAbsent: nil) ]
]

{ #category : 'binary search' }
SequenceableCollection >> findBinaryIndex: aBlock [
	"#(22 80 443) findBinaryIndex: [ :port | 443 - port ] >>> 3"
	^ self findBinaryIndex: aBlock ifNone: [ self errorNoneSatisfies: aBlock ]
]

{ #category : 'binary search' }
SequenceableCollection >> findBinaryIndex: aBlock ifNone: noneBlock [
	"#(22 80 443) findBinaryIndex: [ :port | 25 - port ] ifNone: [ :below :above | below @ above ] >>> (1 @ 2)"
	^ self findBinaryIndex: aBlock do: [ :index | index ] ifNone: noneBlock
]

{ #category : 'binary search' }
SequenceableCollection >> findBinaryIndex: aBlock do: foundBlock ifNone: noneBlock [
	"The noneBlock may take the indices on both sides of the gap."
	"#(22 80 443) findBinaryIndex: [ :port | 80 - port ] do: #negated ifNone: [ 0 ] >>> -2"
	| low high |
	low := 1.
	high := self size.
	[ low <= high ] whileTrue: [
		| middle direction |
		middle := low + high // 2.
		direction := aBlock value: (self at: middle).
		direction = 0 ifTrue: [ ^ foundBlock value: middle ].
		direction > 0 ifTrue: [ low := middle + 1 ] ifFalse: [ high := middle - 1 ] ].
	^ noneBlock cull: high cull: low
]
