Extension { #name : 'Rectangle' }

{ #category : 'plain data' }
Rectangle class >> libraryDataSlotNames [
	^ #( origin corner )
]

{ #category : 'plain data' }
Rectangle class >> newFromLibrarySlots: slots [
	"The corners stay as they are given, as an empty rectangle's may be the wrong way round."
	^ self basicNew
		setOrigin: (self slot: #origin in: slots is: Point)
		corner: (self slot: #corner in: slots is: Point)
]
