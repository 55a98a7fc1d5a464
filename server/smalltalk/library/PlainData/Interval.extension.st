Extension { #name : 'Interval' }

{ #category : 'plain data' }
Interval class >> libraryDataSlotNames [
	^ #( start stop step )
]

{ #category : 'plain data' }
Interval class >> newFromLibrarySlots: slots [
	slots at: #step ifAbsentPut: [ 1 ].
	^ self
		from: (self slot: #start in: slots is: Number)
		to: (self slot: #stop in: slots is: Number)
		by: (self slot: #step in: slots is: Number)
]

{ #category : 'plain data' }
Interval class >> newFromParts: parts [
	^ self newFromSlotValues: parts
]

{ #category : 'plain data' }
Interval >> dataParts [
	^ self dataSlotValues
]
