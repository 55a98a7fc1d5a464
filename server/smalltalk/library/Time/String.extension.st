Extension { #name : 'String' }

{ #category : 'converting' }
String >> asDuration [
	"'0:02:00:00' asDuration >>> 2 hours"
	^ Duration fromString: self
]

{ #category : 'converting' }
String >> asDate [
	"'9 March 2031' asDate yyyymmdd >>> '2031-03-09'"
	^ Date fromString: self
]

{ #category : 'converting' }
String >> asTime [
	"'6:45 pm' asTime print24 >>> '18:45:00'"
	^ Time fromString: self
]

{ #category : 'converting' }
String >> asDateAndTime [
	"'1970-01-01T01:00:30+01:00' asDateAndTime asUnixTime >>> 30"
	^ DateAndTime fromString: self
]
