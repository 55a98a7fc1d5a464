Extension { #name : 'Collection' }

{ #category : 'enumerating' }
Collection >> do: aBlock [
	^ self subclassResponsibility
]

{ #category : 'enumerating' }
Collection >> do: aBlock separatedBy: separatorBlock [
	"String streamContents: [ :out | #(4 5) do: [ :each | out << each ] separatedBy: [ out << $. ] ] >>> '4.5'"
	self withIndexDo: [ :each :index |
		index > 1 ifTrue: [ separatorBlock value ].
		aBlock value: each ]
]

{ #category : 'enumerating' }
Collection >> withIndexDo: aBlock [
	"String streamContents: [ :out | 'ab' withIndexDo: [ :each :index | out << each << index ] ] >>> 'a1b2'"
	| index |
	index := 0.
	self do: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'enumerating' }
Collection >> doWithIndex: aBlock [
	"String streamContents: [ :out | 'ab' doWithIndex: [ :each :index | out << index ] ] >>> '12'"
	self withIndexDo: aBlock
]

{ #category : 'enumerating' }
Collection >> do: aBlock without: anObject [
	"Array streamContents: [ :out | #(4 0 5) do: [ :each | out << each ] without: 0 ] >>> #(4 5)"
	self do: [ :each | anObject = each ifFalse: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Collection >> associationsDo: aBlock [
	"For collections of associations, so that they can stand in for a dictionary."
	"Array streamContents: [ :out | { 4 -> 5 } associationsDo: [ :each | out << each key ] ] >>> #(4)"
	self do: aBlock
]

{ #category : 'collecting' }
Collection >> collect: aBlock [
	"(#(1 -1) asSet collect: #abs) size >>> 1"
	^ self copyHolding: (self asArray collect: aBlock)
]

{ #category : 'collecting' }
Collection >> collect: aBlock as: aClass [
	"'ab' collect: #value as: Array >>> #(97 98)"
	^ aClass withAll: (self asArray collect: aBlock)
]

{ #category : 'collecting' }
Collection >> collect: aBlock into: aCollection [
	"Adds the results to a collection that can grow, or overwrites the start of one that cannot."
	"(#(4 5) collect: #negated into: (Set with: 0)) asArray >>> #(0 -4 -5)"
	"#(4 5) collect: #negated into: (Array new: 3) >>> #(-4 -5 nil)"
	^ aCollection fillWith: (self asArray collect: aBlock)
]

{ #category : 'collecting' }
Collection >> flatCollect: aBlock [
	"#(1 2) flatCollect: [ :each | { each. each } ] >>> #(1 1 2 2)"
	^ self copyCollecting: (self flatCollect: aBlock as: Array)
]

{ #category : 'collecting' }
Collection >> flatCollect: aBlock as: aClass [
	"#(on off) flatCollect: #asUppercase as: String >>> 'ONOFF'"
	| elements |
	elements := OrderedCollection new.
	self do: [ :each | elements addAll: (aBlock value: each) ].
	^ aClass withAll: elements
]

{ #category : 'collecting' }
Collection >> flatCollectAsSet: aBlock [
	"(#(on off) flatCollectAsSet: #yourself) asArray >>> #($o $n $f)"
	^ self flatCollect: aBlock as: Set
]

{ #category : 'collecting' }
Collection >> gather: aBlock [
	"#(2 3) gather: [ :each | 1 to: each ] >>> #(1 2 1 2 3)"
	^ self flatCollect: aBlock
]

{ #category : 'collecting' }
Collection >> flattened [
	"The leaves of nested collections. A string counts as a leaf."
	"#(7 #(8 #(9)) 'ab') flattened >>> #(7 8 9 'ab')"
	^ Array streamContents: [ :stream | self flattenOn: stream ]
]

{ #category : 'collecting' }
Collection >> groupedBy: aBlock [
	"(#(1 2 3) groupedBy: #odd) at: true >>> #(1 3)"
	| groups |
	groups := OrderedDictionary new.
	self do: [ :each | (groups at: (aBlock value: each) ifAbsentPut: [ OrderedCollection new ]) add: each ].
	^ groups collect: [ :members | self copyHolding: members asArray ]
]

{ #category : 'collecting' }
Collection >> groupedBy: aBlock having: groupBlock [
	"(#(on off up) groupedBy: #size having: [ :group | group size > 1 ]) values >>> #(#(on up))"
	^ (self groupedBy: aBlock) select: groupBlock
]

{ #category : 'selecting' }
Collection >> select: aBlock [
	"#(1 2 3 4) select: [ :each | each even ] >>> #(2 4)"
	| selected |
	selected := OrderedStorage new.
	self do: [ :each | (aBlock value: each) ifTrue: [ selected append: each ] ].
	^ self copyHolding: selected asArray
]

{ #category : 'selecting' }
Collection >> reject: aBlock [
	"'hello' reject: #isVowel >>> 'hll'"
	^ self select: [ :each | (aBlock value: each) ifTrue: [ false ] ifFalse: [ true ] ]
]

{ #category : 'chaining' }
Collection >> select: selectBlock thenCollect: aBlock [
	"#(4 5 6) select: #even thenCollect: #squared >>> #(16 36)"
	^ (self select: selectBlock) collect: aBlock
]

{ #category : 'chaining' }
Collection >> select: selectBlock thenDo: aBlock [
	"Array streamContents: [ :out | #(4 5) select: #odd thenDo: [ :each | out << each ] ] >>> #(5)"
	self do: [ :each | (selectBlock value: each) ifTrue: [ aBlock value: each ] ]
]

{ #category : 'chaining' }
Collection >> reject: rejectBlock thenCollect: aBlock [
	"#(4 5 6) reject: #even thenCollect: #squared >>> #(25)"
	^ (self reject: rejectBlock) collect: aBlock
]

{ #category : 'chaining' }
Collection >> reject: rejectBlock thenDo: aBlock [
	"Array streamContents: [ :out | #(4 5) reject: #odd thenDo: [ :each | out << each ] ] >>> #(4)"
	self do: [ :each | (rejectBlock value: each) ifFalse: [ aBlock value: each ] ]
]

{ #category : 'chaining' }
Collection >> collect: aBlock thenSelect: selectBlock [
	"#(4 5) collect: #squared thenSelect: #odd >>> #(25)"
	^ (self collect: aBlock) select: selectBlock
]

{ #category : 'chaining' }
Collection >> collect: aBlock thenReject: rejectBlock [
	"#(4 5) collect: #squared thenReject: #odd >>> #(16)"
	^ (self collect: aBlock) reject: rejectBlock
]

{ #category : 'chaining' }
Collection >> collect: collectBlock thenDo: aBlock [
	"Array streamContents: [ :out | #(4 -4) collect: #abs thenDo: [ :each | out << each ] ] >>> #(4 4)"
	self do: [ :each | aBlock value: (collectBlock value: each) ]
]

{ #category : 'folding' }
Collection >> inject: initial into: aBlock [
	"#(1 2 3) inject: 0 into: [ :sum :each | sum + each ] >>> 6"
	| total |
	total := initial.
	self do: [ :each | total := aBlock value: total value: each ].
	^ total
]

{ #category : 'folding' }
Collection >> reduce: aBlock [
	"Folds from the left, starting with the first element. A block of n arguments takes n - 1 at a step."
	"#(20 5 3) reduce: [ :left :right | left - right ] >>> 12"
	"#(2 10 1 10 7) reduce: [ :total :factor :term | total * factor + term ] >>> 217"
	| isFirst total |
	(aBlock isBlock and: [ aBlock numArgs > 2 ]) ifTrue: [ ^ self asArray reduceLeft: aBlock ].
	isFirst := true.
	self do: [ :each |
		total := isFirst ifTrue: [ each ] ifFalse: [ aBlock value: total value: each ].
		isFirst := false ].
	^ isFirst ifTrue: [ self errorEmptyCollection ] ifFalse: [ total ]
]

{ #category : 'folding' }
Collection >> fold: aBlock [
	"#('a' 'b') fold: [ :left :right | left , '-' , right ] >>> 'a-b'"
	^ self reduce: aBlock
]

{ #category : 'private' }
Collection >> copyCollecting: anArray [
	"As copyHolding:, for results that need not keep to the receiver's order."
	^ self copyHolding: anArray
]

{ #category : 'private' }
Collection >> fillWith: anArray [
	self addAll: anArray
]

{ #category : 'private' }
Collection >> flattenOn: aStream [
	self do: [ :each |
		(each isCollection and: [ each isString not ])
			ifTrue: [ each flattenOn: aStream ]
			ifFalse: [ aStream nextPut: each ] ]
]
