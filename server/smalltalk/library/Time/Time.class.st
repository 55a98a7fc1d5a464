"
A time of day, with no date and no offset.

Make one with now, hour:minute:second: or fromString:. Read hour, minute and second, and move it with
addSeconds: and addTime:, which wrap at midnight. Time millisecondsToRun: measures a block.
"
Class {
	#name : 'Time',
	#superclass : 'Magnitude',
	#instVars : [ 'sinceMidnight' ],
	#package : 'Time'
}

{ #category : 'instance creation' }
Time class >> now [
	"Time now hour between: 0 and: 23 >>> true"
	^ DateAndTime now asTime
]

{ #category : 'instance creation' }
Time class >> current [
	"Time current class >>> Time"
	^ self now
]

{ #category : 'instance creation' }
Time class >> dateAndTimeNow [
	"The date and the time of one reading of the clock."
	^ DateAndTime now in: [ :now | { now asDate. now asTime } ]
]

{ #category : 'instance creation' }
Time class >> totalSeconds [
	"The seconds since 1901 began."
	"Time totalSeconds > (Date year: 2020 month: 1 day: 1) asSeconds >>> true"
	^ DateAndTime now asSeconds
]

{ #category : 'instance creation' }
Time class >> midnight [
	"Time midnight print24 >>> '00:00:00'"
	^ self new
]

{ #category : 'instance creation' }
Time class >> noon [
	"Time noon printString >>> '12:00 pm'"
	^ self hour: 12 minute: 0
]

{ #category : 'instance creation' }
Time class >> fromSeconds: count [
	"(Time fromSeconds: 3661) print24 >>> '01:01:01'"
	^ self midnight addSeconds: count
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute [
	"(Time hour: 0 minute: 5) printString >>> '12:05 am'"
	^ self hour: hour minute: minute second: 0
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second [
	"(Time hour: 17 minute: 4 second: 9) printString >>> '5:04:09 pm'"
	^ self hour: hour minute: minute second: second nanoSecond: 0
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second nanoSecond: nanoSecond [
	"(Time hour: 8 minute: 0 second: 0 nanoSecond: 5e8) printString >>> '8:00:00.5 am'"
	^ self midnight addTime: (Duration days: 0 hours: hour minutes: minute seconds: second nanoSeconds: nanoSecond)
]

{ #category : 'instance creation' }
Time class >> fromString: aString [
	"(Time fromString: '12:15 am') print24 >>> '00:15:00'"
	^ TimeReader read: #time from: aString
]

{ #category : 'instance creation' }
Time class >> readFrom: aStream [
	"(Time readFrom: '7:20 sharp' readStream) minute >>> 20"
	^ (TimeReader on: aStream) time
]

{ #category : 'timing' }
Time class >> microsecondClockValue [
	"Counts from some fixed moment, and never jumps when the server's clock is set."
	<primitive: 'Time class.microsecondClockValue'>
]

{ #category : 'timing' }
Time class >> millisecondClockValue [
	"Time millisecondClockValue <= Time millisecondClockValue >>> true"
	^ self microsecondClockValue // 1000
]

{ #category : 'timing' }
Time class >> millisecondsSince: clockValue [
	"(Time millisecondsSince: Time millisecondClockValue - 40) >= 40 >>> true"
	^ self millisecondClockValue - clockValue
]

{ #category : 'timing' }
Time class >> microsecondsToRun: aBlock [
	"(Time microsecondsToRun: [ 5000 factorial ]) > 0 >>> true"
	| start |
	start := self microsecondClockValue.
	aBlock value.
	^ self microsecondClockValue - start
]

{ #category : 'timing' }
Time class >> millisecondsToRun: aBlock [
	"(Time millisecondsToRun: [ 3 + 4 ]) isInteger >>> true"
	^ (self microsecondsToRun: aBlock) // 1000
]

{ #category : 'initialization' }
Time >> initialize [
	sinceMidnight := Duration zero
]

{ #category : 'accessing' }
Time >> hour [
	"'6:45 pm' asTime hour >>> 18"
	^ sinceMidnight hours
]

{ #category : 'accessing' }
Time >> hour24 [
	"'6:45:07 pm' asTime hour24 >>> 18"
	^ self hour
]

{ #category : 'accessing' }
Time >> hours [
	"'6:45:07 pm' asTime hours >>> 18"
	^ self hour
]

{ #category : 'accessing' }
Time >> hour12 [
	"'00:45' asTime hour12 >>> 12"
	^ self hour - 1 \\ 12 + 1
]

{ #category : 'accessing' }
Time >> minute [
	"'6:45 pm' asTime minute >>> 45"
	^ sinceMidnight minutes
]

{ #category : 'accessing' }
Time >> minutes [
	"'6:45:07 pm' asTime minutes >>> 45"
	^ self minute
]

{ #category : 'accessing' }
Time >> second [
	"'6:45:07' asTime second >>> 7"
	^ sinceMidnight seconds
]

{ #category : 'accessing' }
Time >> seconds [
	"'6:45:07 pm' asTime seconds >>> 7"
	^ self second
]

{ #category : 'accessing' }
Time >> nanoSecond [
	"'6:45:07.002' asTime nanoSecond >>> 2000000"
	^ sinceMidnight nanoSeconds
]

{ #category : 'accessing' }
Time >> meridianAbbreviation [
	"Time noon meridianAbbreviation >>> 'PM'"
	^ self hour < 12 ifTrue: [ 'AM' ] ifFalse: [ 'PM' ]
]

{ #category : 'arithmetic' }
Time >> addSeconds: count [
	"('23:59:30' asTime addSeconds: 45) print24 >>> '00:00:15'"
	^ self addTime: count seconds
]

{ #category : 'arithmetic' }
Time >> addTime: aTimeOrDuration [
	"(Time noon addTime: 90 minutes) print24 >>> '13:30:00'"
	^ self class basicNew setSinceMidnight: sinceMidnight + aTimeOrDuration asDuration \\ 1 day
]

{ #category : 'arithmetic' }
Time >> subtractTime: aTimeOrDuration [
	"(Time noon subtractTime: '0:20' asTime) print24 >>> '11:40:00'"
	^ self addTime: aTimeOrDuration asDuration negated
]

{ #category : 'comparing' }
Time >> = anObject [
	"Time noon = '12:00' asTime >>> true"
	^ self class == anObject class and: [ sinceMidnight = anObject asDuration ]
]

{ #category : 'comparing' }
Time >> hash [
	"{ Time noon. '12 pm' asTime } asSet size >>> 1"
	^ sinceMidnight hash
]

{ #category : 'comparing' }
Time >> < aTime [
	"Time midnight < Time noon >>> true"
	^ sinceMidnight < aTime asDuration
]

{ #category : 'converting' }
Time >> asTime [
	^ self
]

{ #category : 'converting' }
Time >> asDuration [
	"Time noon asDuration >>> 12 hours"
	^ sinceMidnight
]

{ #category : 'converting' }
Time >> asSeconds [
	"'0:02' asTime asSeconds >>> 120"
	^ sinceMidnight asSeconds
]

{ #category : 'converting' }
Time >> asNanoSeconds [
	"'0:00:01' asTime asNanoSeconds >>> 1e9"
	^ sinceMidnight asNanoSeconds
]

{ #category : 'converting' }
Time >> asDateAndTime [
	"This time today."
	"Time noon asDateAndTime hour >>> 12"
	^ DateAndTime date: Date today time: self
]

{ #category : 'private' }
Time >> setSinceMidnight: aDuration [
	sinceMidnight := aDuration
]
