Extension { #name : 'Bag' }

{ #category : 'plain data' }
Bag class >> newFromParts: parts [
	| made |
	parts size odd ifTrue: [ self error: self name , ' takes a count after each element.' ].
	made := self new.
	parts pairsDo: [ :element :count | made add: element withCheckedOccurrences: count ].
	^ made
]

{ #category : 'plain data' }
Bag >> add: anObject withCheckedOccurrences: count [
	(PlainData check: count is: SmallInteger) < 1 ifTrue: [ self error: 'A count in a Bag must be at least 1.' ].
	^ self add: anObject withOccurrences: count
]

{ #category : 'plain data' }
Bag >> dataParts [
	"'aab' asBag dataParts >>> #($a 2 $b 1)"
	^ Array streamContents: [ :out |
		storage keys with: storage values do: [ :element :count | out nextPut: element; nextPut: count ] ]
]
