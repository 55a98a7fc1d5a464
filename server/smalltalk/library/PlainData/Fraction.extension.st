Extension { #name : 'Fraction' }

{ #category : 'plain data' }
Fraction class >> libraryDataSlotNames [
	^ #( numerator denominator )
]

{ #category : 'plain data' }
Fraction class >> newFromLibrarySlots: slots [
	^ (self slot: #numerator in: slots is: Integer) / (self slot: #denominator in: slots is: Integer)
]

{ #category : 'plain data' }
Fraction >> dataSlotAt: name [
	^ self perform: name
]
