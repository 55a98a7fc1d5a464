Extension { #name : 'Collection' }

{ #category : 'enumerating' }
Collection >> do: aBlock [
	^ self subclassResponsibility
]

{ #category : 'enumerating' }
Collection >> do: aBlock separatedBy: separatorBlock [
	self withIndexDo: [ :each :index |
		index > 1 ifTrue: [ separatorBlock value ].
		aBlock value: each ]
]

{ #category : 'enumerating' }
Collection >> withIndexDo: aBlock [
	| index |
	index := 0.
	self do: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'enumerating' }
Collection >> doWithIndex: aBlock [
	self withIndexDo: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock [
	"(#(1 -1) asSet collect: #abs) size >>> 1"
	^ self copyHolding: (self asArray collect: aBlock)
]

{ #category : 'enumerating' }
Collection >> collect: aBlock as: aClass [
	"'ab' collect: #value as: Array >>> #(97 98)"
	^ aClass withAll: (self asArray collect: aBlock)
]

{ #category : 'enumerating' }
Collection >> select: aBlock [
	"#(1 2 3 4) select: [ :each | each even ] >>> #(2 4)"
	| selected |
	selected := OrderedStorage new.
	self do: [ :each | (aBlock value: each) ifTrue: [ selected append: each ] ].
	^ self copyHolding: selected asArray
]

{ #category : 'enumerating' }
Collection >> reject: aBlock [
	"'hello' reject: #isVowel >>> 'hll'"
	^ self select: [ :each | (aBlock value: each) not ]
]

{ #category : 'enumerating' }
Collection >> select: selectBlock thenCollect: aBlock [
	^ (self select: selectBlock) collect: aBlock
]

{ #category : 'enumerating' }
Collection >> select: selectBlock thenDo: aBlock [
	(self select: selectBlock) do: aBlock
]

{ #category : 'enumerating' }
Collection >> reject: rejectBlock thenCollect: aBlock [
	^ (self reject: rejectBlock) collect: aBlock
]

{ #category : 'enumerating' }
Collection >> reject: rejectBlock thenDo: aBlock [
	(self reject: rejectBlock) do: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock thenSelect: selectBlock [
	^ (self collect: aBlock) select: selectBlock
]

{ #category : 'enumerating' }
Collection >> collect: collectBlock thenDo: aBlock [
	(self collect: collectBlock) do: aBlock
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock [
	"#(1 2) flatCollect: [ :each | { each. each } ] >>> #(1 1 2 2)"
	^ self copyHolding: (self flatCollect: aBlock as: Array)
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock as: aClass [
	| elements |
	elements := OrderedCollection new.
	self do: [ :each | elements addAll: (aBlock value: each) ].
	^ aClass withAll: elements
]

{ #category : 'enumerating' }
Collection >> flattened [
	"#(1 #(2 #(3)) 'ab') flattened >>> #(1 2 3 'ab')"
	^ self
		flatCollect: [ :each |
			(each isCollection and: [ each isString not ]) ifTrue: [ each flattened ] ifFalse: [ { each } ] ]
		as: Array
]

{ #category : 'enumerating' }
Collection >> inject: initial into: aBlock [
	"#(1 2 3) inject: 0 into: [ :sum :each | sum + each ] >>> 6"
	| total |
	total := initial.
	self do: [ :each | total := aBlock value: total value: each ].
	^ total
]

{ #category : 'enumerating' }
Collection >> fold: aBlock [
	"#('a' 'b') fold: [ :left :right | left , '-' , right ] >>> 'a-b'"
	| elements |
	elements := self emptyCheck asArray.
	^ elements allButFirst inject: elements first into: aBlock
]

{ #category : 'enumerating' }
Collection >> reduce: aBlock [
	^ self fold: aBlock
]

{ #category : 'enumerating' }
Collection >> groupedBy: aBlock [
	"(#(1 2 3) groupedBy: #odd) at: true >>> #(1 3)"
	| groups |
	groups := OrderedDictionary new.
	self do: [ :each | (groups at: (aBlock value: each) ifAbsentPut: [ OrderedCollection new ]) add: each ].
	^ groups collect: [ :members | self copyHolding: members asArray ]
]

{ #category : 'searching' }
Collection >> detect: aBlock [
	"#(1 2 3) detect: [ :each | each > 1 ] >>> 2"
	^ self detect: aBlock ifNone: [
		NotFound new
			object: aBlock;
			signal: 'No element satisfies ' , aBlock shortPrintString , '. Use detect:ifNone:.' ]
]

{ #category : 'searching' }
Collection >> detect: aBlock ifNone: noneBlock [
	^ self detect: aBlock ifFound: [ :found | found ] ifNone: noneBlock
]

{ #category : 'searching' }
Collection >> detect: aBlock ifFound: foundBlock [
	^ self detect: aBlock ifFound: foundBlock ifNone: nil
]

{ #category : 'searching' }
Collection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	^ self asArray detect: aBlock ifFound: foundBlock ifNone: noneBlock
]

{ #category : 'searching' }
Collection >> detectMax: aBlock [
	"#('a' 'ccc' 'bb') detectMax: #size >>> 'ccc'"
	^ self detectBest: aBlock by: [ :score :best | score > best ]
]

{ #category : 'searching' }
Collection >> detectMin: aBlock [
	^ self detectBest: aBlock by: [ :score :best | score < best ]
]

{ #category : 'searching' }
Collection >> anySatisfy: aBlock [
	"#(1 2) anySatisfy: #even >>> true"
	^ self detect: aBlock ifFound: [ true ] ifNone: [ false ]
]

{ #category : 'searching' }
Collection >> allSatisfy: aBlock [
	"#() allSatisfy: #even >>> true"
	^ self noneSatisfy: [ :each | (aBlock value: each) not ]
]

{ #category : 'searching' }
Collection >> noneSatisfy: aBlock [
	^ (self anySatisfy: aBlock) not
]

{ #category : 'searching' }
Collection >> contains: aBlock [
	^ self anySatisfy: aBlock
]

{ #category : 'searching' }
Collection >> count: aBlock [
	"#(1 2 3) count: #odd >>> 2"
	^ self inject: 0 into: [ :count :each | (aBlock value: each) ifTrue: [ count + 1 ] ifFalse: [ count ] ]
]

{ #category : 'private' }
Collection >> detectBest: scoreBlock by: beatsBlock [
	| best bestScore |
	self do: [ :each |
		| score |
		score := scoreBlock value: each.
		(bestScore isNil or: [ beatsBlock value: score value: bestScore ]) ifTrue: [
			best := each.
			bestScore := score ] ].
	^ best
]
