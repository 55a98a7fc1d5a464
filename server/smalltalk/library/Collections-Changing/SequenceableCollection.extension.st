Extension { #name : 'SequenceableCollection' }

{ #category : 'changing' }
SequenceableCollection >> at: index incrementBy: amount [
	"#(4 5) copy at: 2 incrementBy: 10; yourself >>> #(4 15)"
	^ self at: index put: (self at: index) + amount
]

{ #category : 'changing' }
SequenceableCollection >> atLast: place put: anObject [
	"#(4 5) copy atLast: 1 put: 0; yourself >>> #(4 0)"
	^ self at: self size + 1 - place put: anObject
]

{ #category : 'changing' }
SequenceableCollection >> atWrap: index put: anObject [
	"#(4 5) copy atWrap: 3 put: 0; yourself >>> #(0 5)"
	^ self at: (self wrappedIndex: index) put: anObject
]

{ #category : 'changing' }
SequenceableCollection >> atAll: indices put: anObject [
	"#(4 5 6) copy atAll: #(1 3) put: 0; yourself >>> #(0 5 0)"
	indices do: [ :index | self at: index put: anObject ].
	^ anObject
]

{ #category : 'changing' }
SequenceableCollection >> atAll: indices putAll: elements [
	"#(4 5 6) copy atAll: #(3 1) putAll: #(8 9); yourself >>> #(9 5 8)"
	indices with: elements do: [ :index :each | self at: index put: each ].
	^ elements
]

{ #category : 'changing' }
SequenceableCollection >> atAllPut: anObject [
	"#(4 5) copy atAllPut: 0 >>> #(0 0)"
	1 to: self size do: [ :index | self at: index put: anObject ]
]

{ #category : 'changing' }
SequenceableCollection >> from: start to: stop put: anObject [
	"#(4 5 6) copy from: 2 to: 3 put: 0; yourself >>> #(4 0 0)"
	^ self atAll: (start to: stop) put: anObject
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
SequenceableCollection >> reverseInPlace [
	"#(4 5 6) copy reverseInPlace >>> #(6 5 4)"
	1 to: self size // 2 do: [ :index | self swap: index with: self size + 1 - index ]
]

{ #category : 'replacing' }
SequenceableCollection >> replace: aBlock [
	"#(4 5) copy replace: #squared >>> #(16 25)"
	1 to: self size do: [ :index | self at: index put: (aBlock value: (self at: index)) ]
]

{ #category : 'replacing' }
SequenceableCollection >> replaceAll: old with: new [
	"#(4 5 4) copy replaceAll: 4 with: 0 >>> #(0 5 0)"
	self withIndexDo: [ :each :index | each = old ifTrue: [ self at: index put: new ] ]
]

{ #category : 'replacing' }
SequenceableCollection >> replaceFrom: start to: stop with: replacement [
	"'abcd' copy replaceFrom: 2 to: 3 with: 'XY' >>> 'aXYd'"
	(start to: stop) with: replacement do: [ :index :each | self at: index put: each ]
]

{ #category : 'replacing' }
SequenceableCollection >> replaceFrom: start to: stop with: replacement startingAt: replacementStart [
	"#(0 0 0) copy replaceFrom: 1 to: 2 with: #(4 5 6) startingAt: 2 >>> #(5 6 0)"
	start to: stop do: [ :index | self at: index put: (replacement at: replacementStart + index - start) ]
]
