Extension { #name : 'SequenceableCollection' }

{ #category : 'combinatorics' }
SequenceableCollection >> allPairsDo: aBlock [
	"String streamContents: [ :out | 'ab' allPairsDo: [ :a :b | out << a << b ] ] >>> 'aaabbabb'"
	self asDigitsToPower: 2 do: [ :pair | aBlock value: pair first value: pair second ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> asDigitsToPower: length do: aBlock [
	"Every row of that length that the elements can spell. The block gets one Array again and again."
	"String streamContents: [ :out | '01' asDigitsToPower: 2 do: [ :row | out << row ] ] >>> '00011011'"
	self spell: (Array new: length) from: 1 do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations [
	"Every choice of one or more elements, the smallest first."
	"#(4 5) combinations >>> #(#(4) #(5) #(4 5))"
	^ Array streamContents: [ :choices |
		1 to: self size do: [ :count |
			self combinations: count atATimeDo: [ :choice | choices nextPut: choice copy ] ] ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations: count atATimeDo: aBlock [
	"Every choice of so many elements. The block gets one Array again and again: copy it to keep it."
	"String streamContents: [ :out | 'xyz' combinations: 2 atATimeDo: [ :two | out << two ] ] >>> 'xyxzyz'"
	self choose: (Array new: count) from: 1 startingAt: 1 do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsDo: aBlock [
	"Every order of the elements. The block gets one sequence again and again: copy it to keep it."
	"String streamContents: [ :out | 'xy' permutationsDo: [ :order | out << order ] ] >>> 'xyyx'"
	(self copyCollecting: self asNewArray) permuteFrom: 1 do: aBlock
]

{ #category : 'private' }
SequenceableCollection >> spell: row from: place do: aBlock [
	place > row size ifTrue: [ ^ aBlock value: row ].
	self do: [ :each |
		row at: place put: each.
		self spell: row from: place + 1 do: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> choose: choice from: place startingAt: start do: aBlock [
	"The loop leaves enough elements for the later places, so no branch is a dead end."
	place > choice size ifTrue: [ ^ aBlock value: choice ].
	start to: self size - choice size + place do: [ :index |
		choice at: place put: (self at: index).
		self choose: choice from: place + 1 startingAt: index + 1 do: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> permuteFrom: place do: aBlock [
	place = self size ifTrue: [ ^ aBlock value: self ].
	place to: self size do: [ :index |
		self
			swap: place with: index;
			permuteFrom: place + 1 do: aBlock;
			swap: place with: index ]
]
