Extension { #name : 'Point' }

{ #category : 'plain data' }
Point class >> libraryDataSlotNames [
	^ #( x y )
]

{ #category : 'plain data' }
Point class >> newFromLibrarySlots: slots [
	^ self x: (self slot: #x in: slots is: Number) y: (self slot: #y in: slots is: Number)
]
