Extension { #name : 'DateAndTime' }

{ #category : 'arithmetic' }
DateAndTime >> + aDuration [
	"(DateAndTime unixEpoch + 36 hours) printString >>> '1970-01-02T12:00:00+00:00'"
	^ self class unixNanoSeconds: unixNanoSeconds + aDuration asDuration asNanoSeconds offset: offset
]

{ #category : 'arithmetic' }
DateAndTime >> - operand [
	"'2031-03-09T06:40Z' asDateAndTime - '2031-03-09T06:00Z' asDateAndTime >>> 40 minutes"
	"(DateAndTime unixEpoch - 1 second) year >>> 1969"
	(operand respondsTo: #asDate) ifFalse: [ ^ self + operand asDuration negated ].
	^ (unixNanoSeconds - operand asDateAndTime unixNanoSeconds) nanoSeconds
]

{ #category : 'rounding' }
DateAndTime >> midnight [
	"'2031-03-09T06:40+02:00' asDateAndTime midnight printString >>> '2031-03-09T00:00:00+02:00'"
	^ self - self asTime asDuration
]

{ #category : 'rounding' }
DateAndTime >> noon [
	"DateAndTime unixEpoch noon asUnixTime >>> 43200"
	^ self midnight + 12 hours
]

{ #category : 'rounding' }
DateAndTime >> truncated [
	"'2031-03-09T06:40:01.9Z' asDateAndTime truncated printString >>> '2031-03-09T06:40:01+00:00'"
	^ self - self nanoSecond nanoSeconds
]

{ #category : 'rounding' }
DateAndTime >> rounded [
	"'2031-03-09T06:40:01.5Z' asDateAndTime rounded second >>> 2"
	^ (self + 500 milliSeconds) truncated
]

{ #category : 'fields' }
DateAndTime >> year [
	"DateAndTime unixEpoch year >>> 1970"
	^ self asDate year
]

{ #category : 'fields' }
DateAndTime >> month [
	"'2031-03-09' asDateAndTime month >>> 3"
	^ self asDate monthIndex
]

{ #category : 'fields' }
DateAndTime >> monthIndex [
	"'2031-11-02' asDateAndTime monthIndex >>> 11"
	^ self month
]

{ #category : 'fields' }
DateAndTime >> monthName [
	"DateAndTime unixEpoch monthName >>> #January"
	^ self asDate monthName
]

{ #category : 'fields' }
DateAndTime >> monthAbbreviation [
	"DateAndTime unixEpoch monthAbbreviation >>> 'Jan'"
	^ self asDate monthAbbreviation
]

{ #category : 'fields' }
DateAndTime >> dayOfMonth [
	"'2031-03-09' asDateAndTime dayOfMonth >>> 9"
	^ self asDate dayOfMonth
]

{ #category : 'fields' }
DateAndTime >> dayOfYear [
	"'2031-02-09' asDateAndTime dayOfYear >>> 40"
	^ self asDate dayOfYear
]

{ #category : 'fields' }
DateAndTime >> day [
	"As in Pharo, the day of the year."
	"'2031-02-02' asDateAndTime day >>> 33"
	^ self dayOfYear
]

{ #category : 'fields' }
DateAndTime >> dayOfWeek [
	"DateAndTime unixEpoch dayOfWeek >>> 5"
	^ self asDate dayOfWeek
]

{ #category : 'fields' }
DateAndTime >> dayOfWeekName [
	"DateAndTime unixEpoch dayOfWeekName >>> #Thursday"
	^ self asDate dayOfWeekName
]

{ #category : 'fields' }
DateAndTime >> dayOfWeekAbbreviation [
	"DateAndTime unixEpoch dayOfWeekAbbreviation >>> 'Thu'"
	^ self asDate dayOfWeekAbbreviation
]

{ #category : 'fields' }
DateAndTime >> daysInMonth [
	"DateAndTime unixEpoch daysInMonth >>> 31"
	^ self asDate daysInMonth
]

{ #category : 'fields' }
DateAndTime >> daysInYear [
	"DateAndTime unixEpoch daysInYear >>> 365"
	^ self asDate daysInYear
]

{ #category : 'fields' }
DateAndTime >> isLeapYear [
	"'2032-03-09' asDateAndTime isLeapYear >>> true"
	^ self asDate isLeapYear
]

{ #category : 'fields' }
DateAndTime >> julianDayNumber [
	"DateAndTime unixEpoch julianDayNumber >>> 2440588"
	^ self asDate julianDayNumber
]

{ #category : 'fields' }
DateAndTime >> hour [
	"'2031-03-09T18:40' asDateAndTime hour >>> 18"
	^ self asTime hour
]

{ #category : 'fields' }
DateAndTime >> hour24 [
	"'2031-03-09T18:40:07' asDateAndTime hour24 >>> 18"
	^ self hour
]

{ #category : 'fields' }
DateAndTime >> hours [
	"'2031-03-09T18:40:07' asDateAndTime hours >>> 18"
	^ self hour
]

{ #category : 'fields' }
DateAndTime >> hour12 [
	"'2031-03-09T18:40' asDateAndTime hour12 >>> 6"
	^ self asTime hour12
]

{ #category : 'fields' }
DateAndTime >> meridianAbbreviation [
	"DateAndTime unixEpoch meridianAbbreviation >>> 'AM'"
	^ self asTime meridianAbbreviation
]

{ #category : 'fields' }
DateAndTime >> minute [
	"'2031-03-09T18:40' asDateAndTime minute >>> 40"
	^ self asTime minute
]

{ #category : 'fields' }
DateAndTime >> minutes [
	"'2031-03-09T18:40:07' asDateAndTime minutes >>> 40"
	^ self minute
]

{ #category : 'fields' }
DateAndTime >> second [
	"'2031-03-09T18:40:07' asDateAndTime second >>> 7"
	^ self asTime second
]

{ #category : 'fields' }
DateAndTime >> seconds [
	"'2031-03-09T18:40:07' asDateAndTime seconds >>> 7"
	^ self second
]

{ #category : 'fields' }
DateAndTime >> nanoSecond [
	"'2031-03-09T18:40:07.25' asDateAndTime nanoSecond >>> 250000000"
	^ self asTime nanoSecond
]
