Extension { #name : 'Rectangle' }

{ #category : 'plain data' }
Rectangle class >> libraryDataSlotNames [
	^ #( origin corner )
]

{ #category : 'plain data' }
Rectangle class >> newFromLibrarySlots: slots [
	^ self origin: (self slot: #origin in: slots is: Point) corner: (self slot: #corner in: slots is: Point)
]
