Extension { #name : 'DateAndTime' }

{ #category : 'printing' }
DateAndTime >> printOn: aStream [
	"(DateAndTime unixEpoch + 50 milliSeconds) printString >>> '1970-01-01T00:00:00.05+00:00'"
	self printYMDOn: aStream.
	aStream nextPut: $T.
	self asTime printISOOn: aStream.
	offset printAsOffsetOn: aStream
]

{ #category : 'printing' }
DateAndTime >> printYMDOn: aStream [
	"String streamContents: [ :stream | DateAndTime unixEpoch printYMDOn: stream ] >>> '1970-01-01'"
	aStream nextPutAll: self asDate yyyymmdd
]

{ #category : 'printing' }
DateAndTime >> printHMSOn: aStream [
	"String streamContents: [ :stream | DateAndTime unixEpoch noon printHMSOn: stream ] >>> '12:00:00'"
	aStream nextPutAll: self asTime print24
]
