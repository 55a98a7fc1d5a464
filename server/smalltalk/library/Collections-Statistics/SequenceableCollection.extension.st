Extension { #name : 'SequenceableCollection' }

{ #category : 'summarising' }
SequenceableCollection >> running: aBlock of: width [
	"What the block answers for each run of so many neighbours."
	"#(4 5 7) running: #sum of: 2 >>> #(9 12)"
	(width between: 1 and: self size) ifFalse: [ ^ self errorSubscriptBounds: width ].
	^ self copyNesting: ((width to: self size) collect: [ :stop |
		aBlock value: (self copyFrom: stop - width + 1 to: stop) ])
]

{ #category : 'summarising' }
SequenceableCollection >> runningAverage: width [
	"#(10 30 20) runningAverage: 2 >>> #(20 25)"
	^ self running: #average of: width
]

{ #category : 'summarising' }
SequenceableCollection >> runningMax: width [
	"#(10 30 20 5) runningMax: 2 >>> #(30 30 20)"
	^ self running: #max of: width
]

{ #category : 'summarising' }
SequenceableCollection >> runningMin: width [
	"#(10 30 20 5) runningMin: 2 >>> #(10 20 5)"
	^ self running: #min of: width
]
