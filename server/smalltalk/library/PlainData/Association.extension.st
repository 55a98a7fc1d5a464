Extension { #name : 'Association' }

{ #category : 'plain data' }
Association class >> libraryDataSlotNames [
	^ #( key value )
]

{ #category : 'plain data' }
Association class >> newFromLibrarySlots: slots [
	^ self key: (slots at: #key ifAbsent: nil) value: (slots at: #value ifAbsent: nil)
]
