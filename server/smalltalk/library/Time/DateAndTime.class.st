"
A moment, with the offset from UTC in which it is shown. It prints in ISO 8601. Two are equal if they are the
same moment, whatever their offsets.

Make one with now, fromString:, fromUnixTime: or year:month:day:hour:minute:second:. Add a Duration, or
subtract another moment to get one. Read its fields, or take asDate, asTime, asUTC and asUnixTime.
"
Class {
	#name : 'DateAndTime',
	#superclass : 'Magnitude',
	#instVars : [ 'unixNanoSeconds', 'offset' ],
	#package : 'Time'
}

{ #category : 'instance creation' }
DateAndTime class >> now [
	"DateAndTime now year > 2000 >>> true"
	^ self unixNanoSeconds: self unixNanoSecondsNow offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> current [
	"DateAndTime current > DateAndTime unixEpoch >>> true"
	^ self now
]

{ #category : 'instance creation' }
DateAndTime class >> today [
	"DateAndTime today asTime >>> Time midnight"
	^ self now midnight
]

{ #category : 'instance creation' }
DateAndTime class >> midnight [
	"DateAndTime midnight hour >>> 0"
	^ self today
]

{ #category : 'instance creation' }
DateAndTime class >> noon [
	"DateAndTime noon hour >>> 12"
	^ self now noon
]

{ #category : 'instance creation' }
DateAndTime class >> tomorrow [
	"DateAndTime tomorrow > DateAndTime now >>> true"
	^ self today + 1 day
]

{ #category : 'instance creation' }
DateAndTime class >> yesterday [
	"DateAndTime yesterday < DateAndTime today >>> true"
	^ self today - 1 day
]

{ #category : 'instance creation' }
DateAndTime class >> epoch [
	"Smalltalk counts seconds from here."
	"DateAndTime epoch printString >>> '1901-01-01T00:00:00+00:00'"
	^ self new
]

{ #category : 'instance creation' }
DateAndTime class >> unixEpoch [
	"DateAndTime unixEpoch printString >>> '1970-01-01T00:00:00+00:00'"
	^ self unixNanoSeconds: 0 offset: Duration zero
]

{ #category : 'instance creation' }
DateAndTime class >> fromUnixTime: seconds [
	"(DateAndTime fromUnixTime: 2e9) asUTC printString >>> '2033-05-18T03:33:20+00:00'"
	^ (self unixEpoch + seconds seconds) asLocal
]

{ #category : 'instance creation' }
DateAndTime class >> fromSeconds: seconds [
	"(DateAndTime fromSeconds: 86400) asUTC dayOfMonth >>> 2"
	^ (self epoch + seconds seconds) asLocal
]

{ #category : 'instance creation' }
DateAndTime class >> date: aDate time: aTime [
	"(DateAndTime date: '2031-03-09' asDate time: Time noon) hour >>> 12"
	^ self date: aDate time: aTime offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> date: aDate time: aTime offset: aDuration [
	"(DateAndTime date: '1970-01-02' asDate time: Time noon offset: 12 hours) asUnixTime >>> 86400"
	^ self
		unixNanoSeconds: (aDate unixDays days + aTime asDuration - aDuration asDuration) asNanoSeconds
		offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day [
	"(DateAndTime year: 2031 month: 3 day: 9) dayOfYear >>> 68"
	^ self year: year month: month day: day hour: 0 minute: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day offset: aDuration [
	"(DateAndTime year: 1970 month: 1 day: 1 offset: -1 hours) asUnixTime >>> 3600"
	^ (self year: year month: month day: day) translateTo: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute [
	"(DateAndTime year: 2031 month: 3 day: 9 hour: 6 minute: 40) asTime print24 >>> '06:40:00'"
	^ self year: year month: month day: day hour: hour minute: minute second: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second [
	"(DateAndTime year: 2031 month: 3 day: 9 hour: 6 minute: 40 second: 8) second >>> 8"
	^ self year: year month: month day: day hour: hour minute: minute second: second offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second offset: aDuration [
	"(DateAndTime year: 2031 month: 3 day: 9 hour: 6 minute: 40 second: 8 offset: -210 minutes) printString
		>>> '2031-03-09T06:40:08-03:30'"
	^ self year: year month: month day: day hour: hour minute: minute second: second nanoSecond: 0 offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second nanoSecond: nanoSecond offset: aDuration [
	"(DateAndTime year: 1970 month: 1 day: 1 hour: 0 minute: 0 second: 0 nanoSecond: 9 offset: 0) unixNanoSeconds >>> 9"
	| midnight |
	midnight := self date: (Date year: year month: month day: day) time: Time midnight offset: aDuration.
	^ midnight + (Duration days: 0 hours: hour minutes: minute seconds: second nanoSeconds: nanoSecond)
]

{ #category : 'instance creation' }
DateAndTime class >> fromString: aString [
	"A missing time is midnight, and a missing offset is the local one."
	"(DateAndTime fromString: '2031-03-09 06:40Z') printString >>> '2031-03-09T06:40:00+00:00'"
	^ TimeReader read: #dateAndTime from: aString
]

{ #category : 'instance creation' }
DateAndTime class >> readFrom: aStream [
	"(DateAndTime readFrom: '2031-03-09T06:40:00+0200, on' readStream) offset >>> 2 hours"
	^ (TimeReader on: aStream) dateAndTime
]

{ #category : 'instance creation' }
DateAndTime class >> unixNanoSeconds: anInteger offset: aDuration [
	"(DateAndTime unixNanoSeconds: 0 offset: 3 hours) hour >>> 3"
	^ self basicNew setUnixNanoSeconds: anInteger offset: aDuration asDuration
]

{ #category : 'offsets' }
DateAndTime class >> localOffset [
	"The server's offset from UTC at present."
	"DateAndTime now offset >>> DateAndTime localOffset"
	^ self localOffsetMinutes minutes
]

{ #category : 'private' }
DateAndTime class >> localOffsetMinutes [
	<primitive: 'DateAndTime class.localOffsetMinutes'>
]

{ #category : 'private' }
DateAndTime class >> unixNanoSecondsNow [
	<primitive: 'DateAndTime class.unixNanoSecondsNow'>
]

{ #category : 'initialization' }
DateAndTime >> initialize [
	self setUnixNanoSeconds: Date new unixDays days asNanoSeconds offset: Duration zero
]

{ #category : 'comparing' }
DateAndTime >> = anObject [
	"'2031-03-09T12:00Z' asDateAndTime = '2031-03-09T14:00+02:00' asDateAndTime >>> true"
	^ self class == anObject class and: [ unixNanoSeconds = anObject unixNanoSeconds ]
]

{ #category : 'comparing' }
DateAndTime >> hash [
	"{ DateAndTime unixEpoch. DateAndTime unixEpoch offset: 1 hour } asSet size >>> 1"
	^ unixNanoSeconds hash
]

{ #category : 'comparing' }
DateAndTime >> < aMoment [
	"'2031-03-09T13:00+02:00' asDateAndTime < '2031-03-09T12:00Z' asDateAndTime >>> true"
	(aMoment respondsTo: #asDateAndTime) ifFalse: [
		^ self error: 'Expected a Date or a DateAndTime, but got ' , aMoment shortPrintString , '.' ].
	^ unixNanoSeconds < aMoment asDateAndTime unixNanoSeconds
]

{ #category : 'converting' }
DateAndTime >> asDateAndTime [
	^ self
]

{ #category : 'converting' }
DateAndTime >> asDate [
	"'2031-03-09T23:30-05:00' asDateAndTime asDate yyyymmdd >>> '2031-03-09'"
	^ Date fromUnixDays: self onWallClock // 1 day
]

{ #category : 'converting' }
DateAndTime >> asTime [
	"'2031-03-09T23:30-05:00' asDateAndTime asTime print24 >>> '23:30:00'"
	^ Time midnight addTime: self onWallClock
]

{ #category : 'converting' }
DateAndTime >> asUnixTime [
	"'1970-01-01T00:01:00.9Z' asDateAndTime asUnixTime >>> 60"
	^ unixNanoSeconds // 1e9
]

{ #category : 'converting' }
DateAndTime >> asSeconds [
	"The whole seconds since the epoch, in 1901."
	"DateAndTime unixEpoch asSeconds >>> 2177452800"
	^ self asUnixTime - self class epoch asUnixTime
]

{ #category : 'converting' }
DateAndTime >> unixNanoSeconds [
	"(DateAndTime fromUnixTime: 2) unixNanoSeconds >>> 2e9"
	^ unixNanoSeconds
]

{ #category : 'offsets' }
DateAndTime >> offset [
	"'2031-03-09T06:40+05:45' asDateAndTime offset >>> 345 minutes"
	^ offset
]

{ #category : 'offsets' }
DateAndTime >> offset: aDuration [
	"The same moment, shown in another offset."
	"(DateAndTime unixEpoch offset: -2 hours) printString >>> '1969-12-31T22:00:00-02:00'"
	^ self class unixNanoSeconds: unixNanoSeconds offset: aDuration
]

{ #category : 'offsets' }
DateAndTime >> translateTo: aDuration [
	"The same reading of the clock in another offset, and so another moment."
	"(DateAndTime unixEpoch translateTo: -2 hours) printString >>> '1970-01-01T00:00:00-02:00'"
	^ self + offset - aDuration asDuration offset: aDuration
]

{ #category : 'offsets' }
DateAndTime >> translateToUTC [
	"'2031-03-09T06:40+02:00' asDateAndTime translateToUTC hour >>> 6"
	^ self translateTo: Duration zero
]

{ #category : 'offsets' }
DateAndTime >> asUTC [
	"'2031-03-09T06:40+02:00' asDateAndTime asUTC hour >>> 4"
	^ self offset: Duration zero
]

{ #category : 'offsets' }
DateAndTime >> asLocal [
	"DateAndTime unixEpoch asLocal offset >>> DateAndTime localOffset"
	^ self offset: self class localOffset
]

{ #category : 'private' }
DateAndTime >> onWallClock [
	"The time since a clock in the receiver's offset showed the start of 1970."
	^ unixNanoSeconds nanoSeconds + offset
]

{ #category : 'private' }
DateAndTime >> setUnixNanoSeconds: anInteger offset: aDuration [
	aDuration abs < 1 day ifFalse: [ ^ DateError signal: 'An offset from UTC must be less than a day.' ].
	unixNanoSeconds := anInteger.
	offset := aDuration
]
