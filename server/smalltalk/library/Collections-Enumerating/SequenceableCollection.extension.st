Extension { #name : 'SequenceableCollection' }

{ #category : 'enumerating' }
SequenceableCollection >> do: aBlock [
	1 to: self size do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseDo: aBlock [
	self size to: 1 by: -1 do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysAndValuesDo: aBlock [
	self withIndexDo: [ :each :index | aBlock value: index value: each ]
]

{ #category : 'enumerating' }
SequenceableCollection >> from: start to: stop do: aBlock [
	start to: stop do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> collect: aBlock [
	"#(1 2 3) collect: [ :each | each * each ] >>> #(1 4 9)"
	| results |
	results := Array new: self size.
	1 to: results size do: [ :index | results at: index put: (aBlock value: (self at: index)) ].
	^ self copyCollecting: results
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexCollect: aBlock [
	"#(5 5) withIndexCollect: [ :each :index | each * index ] >>> #(5 10)"
	^ self with: (1 to: self size) collect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> collectWithIndex: aBlock [
	^ self withIndexCollect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> with: others do: aBlock [
	self sizeCheck: others.
	1 to: self size do: [ :index | aBlock value: (self at: index) value: (others at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> with: others collect: aBlock [
	"#(1 2) with: #(3 4) collect: #* >>> #(3 8)"
	self sizeCheck: others.
	^ self copyCollecting: ((1 to: self size) collect: [ :index |
		aBlock value: (self at: index) value: (others at: index) ])
]

{ #category : 'enumerating' }
SequenceableCollection >> pairsDo: aBlock [
	2 to: self size by: 2 do: [ :index | aBlock value: (self at: index - 1) value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> overlappingPairsDo: aBlock [
	2 to: self size do: [ :index | aBlock value: (self at: index - 1) value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> overlappingPairsCollect: aBlock [
	"#(1 4 9) overlappingPairsCollect: [ :earlier :later | later - earlier ] >>> #(3 5)"
	^ self allButLast with: self allButFirst collect: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	| index |
	index := self findFirst: aBlock.
	^ index = 0 ifTrue: [ noneBlock value ] ifFalse: [ foundBlock cull: (self at: index) ]
]

{ #category : 'private' }
SequenceableCollection >> copyCollecting: anArray [
	"As copyHolding:, for results that need not keep to the receiver's order."
	^ self copyHolding: anArray
]

{ #category : 'private' }
SequenceableCollection >> sizeCheck: others [
	self size = others size ifFalse: [
		SizeMismatch signal: ('The collections must be of one size, but have {1} and {2} elements.'
			format: { self size. others size }) ]
]
