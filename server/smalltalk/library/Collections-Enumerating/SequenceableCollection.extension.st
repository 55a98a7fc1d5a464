Extension { #name : 'SequenceableCollection' }

{ #category : 'enumerating' }
SequenceableCollection >> do: aBlock [
	"Array streamContents: [ :out | #(4 5) do: [ :each | out << each ] ] >>> #(4 5)"
	1 to: self size do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseDo: aBlock [
	"Array streamContents: [ :out | #(4 5) reverseDo: [ :each | out << each ] ] >>> #(5 4)"
	self size to: 1 by: -1 do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysAndValuesDo: aBlock [
	"String streamContents: [ :out | 'ab' keysAndValuesDo: [ :index :each | out << index << each ] ] >>> '1a2b'"
	self withIndexDo: [ :each :index | aBlock value: index value: each ]
]

{ #category : 'enumerating' }
SequenceableCollection >> from: start to: stop do: aBlock [
	"Array streamContents: [ :out | #(4 5 6) from: 2 to: 3 do: [ :each | out << each ] ] >>> #(5 6)"
	start to: stop do: [ :index | aBlock value: (self at: index) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> allButFirstDo: aBlock [
	"Array streamContents: [ :out | #(4 5 6) allButFirstDo: [ :each | out << each ] ] >>> #(5 6)"
	self from: 2 to: self size do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> allButLastDo: aBlock [
	"Array streamContents: [ :out | #(4 5 6) allButLastDo: [ :each | out << each ] ] >>> #(4 5)"
	self from: 1 to: self size - 1 do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWithIndexDo: aBlock [
	"String streamContents: [ :out | 'ab' reverseWithIndexDo: [ :each :at | out << each << at ] ] >>> 'b2a1'"
	self reverseWith: (1 to: self size) do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> bind: aBlock [
	"Gives the block the elements as its arguments."
	"#(80 'http') bind: [ :port :name | name -> port ] >>> ('http' -> 80)"
	^ aBlock valueWithArguments: self asArray
]

{ #category : 'collecting' }
SequenceableCollection >> collect: aBlock [
	"#(1 2 3) collect: [ :each | each * each ] >>> #(1 4 9)"
	| results |
	results := Array new: self size.
	1 to: results size do: [ :index | results at: index put: (aBlock value: (self at: index)) ].
	^ self copyCollecting: results
]

{ #category : 'collecting' }
SequenceableCollection >> collect: aBlock from: start to: stop [
	"#(4 5 6) collect: #squared from: 2 to: 3 >>> #(25 36)"
	^ (self copyFrom: start to: stop) collect: aBlock
]

{ #category : 'collecting' }
SequenceableCollection >> withIndexCollect: aBlock [
	"#(5 5) withIndexCollect: [ :each :index | each * index ] >>> #(5 10)"
	^ self with: (1 to: self size) collect: aBlock
]

{ #category : 'collecting' }
SequenceableCollection >> collectWithIndex: aBlock [
	"#(5 5) collectWithIndex: [ :each :index | each + index ] >>> #(6 7)"
	^ self withIndexCollect: aBlock
]

{ #category : 'collecting' }
SequenceableCollection >> withIndexSelect: aBlock [
	"#(7 8 9) withIndexSelect: [ :each :index | index odd ] >>> #(7 9)"
	| index |
	index := 0.
	^ self select: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'side by side' }
SequenceableCollection >> with: others do: aBlock [
	"String streamContents: [ :out | 'ab' with: #(4 5) do: [ :a :b | out << a << b ] ] >>> 'a4b5'"
	self sizeCheck: others.
	1 to: self size do: [ :index | aBlock value: (self at: index) value: (others at: index) ]
]

{ #category : 'side by side' }
SequenceableCollection >> with: others collect: aBlock [
	"#(1 2) with: #(3 4) collect: #* >>> #(3 8)"
	self sizeCheck: others.
	^ self copyCollecting: ((1 to: self size) collect: [ :index |
		aBlock value: (self at: index) value: (others at: index) ])
]

{ #category : 'side by side' }
SequenceableCollection >> reverseWith: others do: aBlock [
	"String streamContents: [ :out | 'ab' reverseWith: #(4 5) do: [ :a :b | out << a << b ] ] >>> 'b5a4'"
	self sizeCheck: others.
	self size to: 1 by: -1 do: [ :index | aBlock value: (self at: index) value: (others at: index) ]
]

{ #category : 'side by side' }
SequenceableCollection >> paddedWith: others do: aBlock [
	"The shorter sequence gives nil for what it lacks."
	"String streamContents: [ :out | 'ab' paddedWith: #(4) do: [ :a :b | out << a << b ] ] >>> 'a4bnil'"
	1 to: (self size max: others size) do: [ :index |
		aBlock value: (self at: index ifAbsent: nil) value: (others at: index ifAbsent: nil) ]
]

{ #category : 'pairs and groups' }
SequenceableCollection >> pairsDo: aBlock [
	"Array streamContents: [ :out | #(4 5 6 7 8) pairsDo: [ :a :b | out << (a * b) ] ] >>> #(20 42)"
	2 to: self size by: 2 do: [ :index | aBlock value: (self at: index - 1) value: (self at: index) ]
]

{ #category : 'pairs and groups' }
SequenceableCollection >> pairsCollect: aBlock [
	"#(on 4 off 5) pairsCollect: #-> >>> { #on -> 4. #off -> 5 }"
	^ Array streamContents: [ :results |
		self pairsDo: [ :first :second | results nextPut: (aBlock value: first value: second) ] ]
]

{ #category : 'pairs and groups' }
SequenceableCollection >> overlappingPairsDo: aBlock [
	"Array streamContents: [ :out | #(4 5 6) overlappingPairsDo: [ :a :b | out << (a * b) ] ] >>> #(20 30)"
	2 to: self size do: [ :index | aBlock value: (self at: index - 1) value: (self at: index) ]
]

{ #category : 'pairs and groups' }
SequenceableCollection >> overlappingPairsWithIndexDo: aBlock [
	"The index is that of the pair's first element."
	"Array streamContents: [ :out | 'abc' overlappingPairsWithIndexDo: [ :a :b :at | out << at ] ] >>> #(1 2)"
	1 to: self size - 1 do: [ :index | aBlock value: (self at: index) value: (self at: index + 1) value: index ]
]

{ #category : 'pairs and groups' }
SequenceableCollection >> overlappingPairsCollect: aBlock [
	"#(1 4 9) overlappingPairsCollect: [ :earlier :later | later - earlier ] >>> #(3 5)"
	^ self allButLast with: self allButFirst collect: aBlock
]

{ #category : 'pairs and groups' }
SequenceableCollection >> groupsOf: count [
	"The last group holds what is left over."
	"#(4 5 6) groupsOf: 2 >>> #(#(4 5) #(6))"
	self checkGroupSize: count.
	^ self copyNesting: ((1 to: self size by: count) collect: [ :start |
		self copyFrom: start to: (start + count - 1 min: self size) ])
]

{ #category : 'pairs and groups' }
SequenceableCollection >> groupsOf: count atATimeDo: aBlock [
	"Array streamContents: [ :out | #(4 5 6) groupsOf: 2 atATimeDo: [ :two | out << two sum ] ] >>> #(9)"
	self groupsOf: count atATimeCollect: aBlock
]

{ #category : 'pairs and groups' }
SequenceableCollection >> groupsOf: count atATimeCollect: aBlock [
	"The block takes a group as one Array, or as separate arguments. What is left over is ignored."
	"#(4 5 6 7 8) groupsOf: 2 atATimeCollect: [ :x :y | x @ y ] >>> { 4 @ 5. 6 @ 7 }"
	self checkGroupSize: count.
	^ (count to: self size by: count) collect: [ :stop |
		| group |
		group := (self copyFrom: stop - count + 1 to: stop) asArray.
		aBlock numArgs > 1 ifTrue: [ group bind: aBlock ] ifFalse: [ aBlock value: group ] ]
]

{ #category : 'folding' }
SequenceableCollection >> reduceLeft: aBlock [
	"#(20 5 3) reduceLeft: [ :left :right | left - right ] >>> 12"
	| step |
	step := self stepForReducing: aBlock.
	step = 1 ifTrue: [ ^ self reduce: aBlock ].
	^ (2 to: self size by: step) inject: self first into: [ :total :start |
		{ total } , (self copyFrom: start to: start + step - 1) bind: aBlock ]
]

{ #category : 'folding' }
SequenceableCollection >> reduceRight: aBlock [
	"#(20 5 3) reduceRight: [ :left :right | left - right ] >>> 18"
	"#(7 10 1 10 2) reduceRight: [ :term :factor :total | total * factor + term ] >>> 217"
	| step |
	step := self stepForReducing: aBlock.
	^ (self size - step to: 1 by: step negated) inject: self last into: [ :total :start |
		step = 1
			ifTrue: [ aBlock value: (self at: start) value: total ]
			ifFalse: [ (self copyFrom: start to: start + step - 1) asArray , { total } bind: aBlock ] ]
]

{ #category : 'private' }
SequenceableCollection >> sizeCheck: others [
	self size = others size ifFalse: [
		SizeMismatch signal: ('The collections must be of one size, but have {1} and {2} elements.'
			format: { self size. others size }) ]
]

{ #category : 'private' }
SequenceableCollection >> stepForReducing: aBlock [
	"How many elements each evaluation of the block uses up."
	| step |
	step := aBlock isBlock ifTrue: [ aBlock numArgs - 1 max: 1 ] ifFalse: [ 1 ].
	self emptyCheck size - 1 \\ step = 0 ifFalse: [
		self error: ('A block of {1} arguments cannot use up {2} elements.' format: { step + 1. self size }) ].
	^ step
]

{ #category : 'private' }
SequenceableCollection >> checkGroupSize: count [
	(count isInteger and: [ count > 0 ]) ifFalse: [
		self error: 'The size of a group must be a positive integer, not ' , count shortPrintString , '.' ]
]
