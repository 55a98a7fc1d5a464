Extension { #name : 'ScaledDecimal' }

{ #category : 'plain data' }
ScaledDecimal class >> libraryDataSlotNames [
	^ #( numerator denominator scale )
]

{ #category : 'plain data' }
ScaledDecimal class >> newFromLibrarySlots: slots [
	^ (Fraction newFromLibrarySlots: slots) asScaledDecimal: (self slot: #scale in: slots is: SmallInteger)
]

{ #category : 'plain data' }
ScaledDecimal >> dataSlotAt: name [
	^ self perform: name
]
