Extension { #name : 'Character' }

{ #category : 'plain data' }
Character class >> newFromParts: parts [
	^ self value: (self onlyPartOf: parts is: SmallInteger)
]

{ #category : 'plain data' }
Character >> dataParts [
	^ { self codePoint }
]
