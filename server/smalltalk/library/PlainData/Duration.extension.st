Extension { #name : 'Duration' }

{ #category : 'plain data' }
Duration class >> libraryDataSlotNames [
	^ #( nanos seconds )
]

{ #category : 'plain data' }
Duration class >> newFromLibrarySlots: slots [
	slots at: #nanos ifAbsentPut: [ 0 ].
	^ self
		seconds: (self slot: #seconds in: slots is: Integer)
		nanoSeconds: (self slot: #nanos in: slots is: Integer)
]

{ #category : 'plain data' }
Duration >> dataSlotAt: name [
	"-1.5 seconds dataParts >>> #(-500000000 -1)"
	name == #nanos ifTrue: [ ^ self asNanoSeconds rem: 1000000000 ].
	name == #seconds ifTrue: [ ^ self asNanoSeconds quo: 1000000000 ].
	^ super dataSlotAt: name
]
