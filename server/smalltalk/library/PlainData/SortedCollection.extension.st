Extension { #name : 'SortedCollection' }

{ #category : 'plain data' }
SortedCollection >> dataParts [
	sortBlock ifNotNil: [ self error: 'A sort block is not plain data. Convert the collection with asArray.' ].
	^ super dataParts
]
