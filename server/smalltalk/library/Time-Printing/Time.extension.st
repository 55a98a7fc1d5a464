Extension { #name : 'Time' }

{ #category : 'printing' }
Time >> printOn: aStream [
	"'21:30' asTime printString >>> '9:30 pm'"
	aStream print: self hour12; nextPut: $:; nextPutAll: (self minute printStringPadded: 2).
	(self second = 0 and: [ self nanoSecond = 0 ]) ifFalse: [
		aStream nextPut: $:; nextPutAll: (self second printStringPadded: 2).
		self printFractionOn: aStream ].
	aStream space; nextPutAll: self meridianAbbreviation asLowercase
]

{ #category : 'printing' }
Time >> print24 [
	"'9:05:01.5 pm' asTime print24 >>> '21:05:01'"
	^ ':' join: ({ self hour. self minute. self second } collect: [ :each | each printStringPadded: 2 ])
]

{ #category : 'printing' }
Time >> hhmm24 [
	"'9:05 am' asTime hhmm24 >>> '0905'"
	^ self hour * 100 + self minute printStringPadded: 4
]

{ #category : 'printing' }
Time >> printISOOn: aStream [
	"String streamContents: [ :stream | '9:05:01.5 pm' asTime printISOOn: stream ] >>> '21:05:01.5'"
	aStream nextPutAll: self print24.
	self printFractionOn: aStream
]

{ #category : 'private' }
Time >> printFractionOn: aStream [
	| digits |
	self nanoSecond = 0 ifTrue: [ ^ self ].
	digits := self nanoSecond printStringPadded: 9.
	aStream nextPut: $.; nextPutAll: (digits first: (digits findLast: [ :digit | digit ~= $0 ]))
]
