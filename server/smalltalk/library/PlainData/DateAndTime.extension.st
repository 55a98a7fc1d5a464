Extension { #name : 'DateAndTime' }

{ #category : 'plain data' }
DateAndTime class >> newFromParts: parts [
	| moment |
	moment := DateAndTime fromString: (self onlyPartOf: parts is: String).
	self == DateAndTime ifTrue: [ ^ moment ].
	^ self unixNanoSeconds: moment unixNanoSeconds offset: moment offset
]

{ #category : 'plain data' }
DateAndTime >> dataParts [
	"DateAndTime unixEpoch dataParts >>> #('1970-01-01T00:00:00+00:00')"
	^ { self printString }
]
