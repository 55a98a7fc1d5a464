Extension { #name : 'SequenceableCollection' }

{ #category : 'splitting' }
SequenceableCollection >> splitOn: splitter [
	"The splitter is an element, a run of elements, or a block that tests one. Empty pieces are kept."
	"('a, b, ' splitOn: ', ') asArray >>> #('a' 'b' '')"
	| pieces |
	pieces := OrderedCollection new.
	self splitOn: splitter do: [ :piece | pieces add: piece ].
	^ pieces
]

{ #category : 'splitting' }
SequenceableCollection >> splitOn: splitter do: aBlock [
	"String streamContents: [ :out | 'a/b' splitOn: $/ do: [ :piece | out << piece size ] ] >>> '11'"
	splitter split: self do: aBlock
]

{ #category : 'splitting' }
SequenceableCollection >> splitOn: splitter indicesDo: aBlock [
	"Array streamContents: [ :out | 'ab/c' splitOn: $/ indicesDo: [ :a :b | out << b ] ] >>> #(2 4)"
	splitter split: self indicesDo: aBlock
]

{ #category : 'splitting' }
SequenceableCollection >> split: aSequence indicesDo: aBlock [
	"Splits wherever all the receiver's elements occur in a row."
	"(#(0 0) split: #(4 0 5 0 0 6)) asArray >>> #(#(4 0 5) #(6))"
	| start found |
	start := 1.
	[ (found := aSequence indexOfSubCollection: self startingAt: start) > 0 ] whileTrue: [
		aBlock value: start value: found - 1.
		start := found + self size ].
	aBlock value: start value: aSequence size
]

{ #category : 'splitting' }
SequenceableCollection >> piecesCutWhere: aBlock [
	"Cuts between each two neighbours that satisfy the block."
	"(#(3 5 2 8) piecesCutWhere: [ :left :right | left > right ]) asArray >>> #(#(3 5) #(2 8))"
	| pieces |
	pieces := OrderedCollection new.
	self piecesCutWhere: aBlock do: [ :piece | pieces add: piece ].
	^ pieces
]

{ #category : 'splitting' }
SequenceableCollection >> piecesCutWhere: cutBlock do: aBlock [
	"String streamContents: [ :out | 'aab' piecesCutWhere: #~= do: [ :run | out << run size ] ] >>> '21'"
	| start |
	self isEmpty ifTrue: [ ^ self ].
	start := 1.
	2 to: self size do: [ :index |
		(cutBlock value: (self at: index - 1) value: (self at: index)) ifTrue: [
			aBlock value: (self copyFrom: start to: index - 1).
			start := index ] ].
	aBlock value: (self copyFrom: start to: self size)
]

{ #category : 'splitting' }
SequenceableCollection >> groupByRuns: aBlock [
	"The runs of neighbours for which the block answers the same."
	"#(1 3 4 6 7) groupByRuns: #odd >>> #(#(1 3) #(4 6) #(7))"
	| keys runs |
	keys := self asArray collect: aBlock.
	runs := (1 to: self size) piecesCutWhere: [ :left :right | (keys at: left) ~= (keys at: right) ].
	^ self copyNesting: (runs asArray collect: [ :indices | self copyFrom: indices first to: indices last ])
]

{ #category : 'joining' }
SequenceableCollection >> join: aCollection [
	"Puts the receiver's elements between the parts. A part that is a sequence gives its elements."
	"#(0 0) join: #(#(4 5) 6) >>> #(4 5 0 0 6)"
	| joined |
	joined := OrderedCollection new.
	aCollection
		do: [ :part |
			(part isCollection and: [ part isSequenceable ])
				ifTrue: [ joined addAll: part ]
				ifFalse: [ joined add: part ] ]
		separatedBy: [ joined addAll: self ].
	^ self copyCollecting: joined asArray
]

{ #category : 'joining' }
SequenceableCollection >> joinUsing: separator last: lastSeparator [
	"#(tcp udp icmp) joinUsing: ', ' last: ' or ' >>> 'tcp, udp or icmp'"
	self size < 2 ifTrue: [ ^ '' join: self ].
	^ lastSeparator join: { separator join: self asArray allButLast. self last }
]

{ #category : 'private' }
SequenceableCollection >> copyNesting: anArray [
	"As copyCollecting:, for results that a string or a byte array could not hold."
	^ anArray
]
