"
A day of the Gregorian calendar, with no time and no offset.

Make one with today, year:month:day: or fromString:. Read year, monthIndex, dayOfMonth and dayOfWeekName, move
it with addDays: and addMonths:, and print it with yyyymmdd or printFormat:.
"
Class {
	#name : 'Date',
	#superclass : 'Magnitude',
	#instVars : [ 'year', 'monthIndex', 'dayOfMonth' ],
	#package : 'Time'
}

{ #category : 'instance creation' }
Date class >> today [
	"Date today year > 2000 >>> true"
	^ DateAndTime now asDate
]

{ #category : 'instance creation' }
Date class >> current [
	"Date current class >>> Date"
	^ self today
]

{ #category : 'instance creation' }
Date class >> dateAndTimeNow [
	"Date dateAndTimeNow collect: #class >>> { Date. Time }"
	^ Time dateAndTimeNow
]

{ #category : 'instance creation' }
Date class >> tomorrow [
	"Date tomorrow > Date yesterday >>> true"
	^ self today next
]

{ #category : 'instance creation' }
Date class >> yesterday [
	"Date yesterday < Date today >>> true"
	^ self today previous
]

{ #category : 'instance creation' }
Date class >> year: year month: month day: day [
	"The month is an index or a name."
	"(Date year: 2031 month: #March day: 9) printString >>> '9 March 2031'"
	| index |
	index := self indexOfMonth: month.
	year isInteger ifFalse: [ ^ DateError signal: 'A year is an integer, not ' , year shortPrintString , '.' ].
	(day isInteger and: [ day between: 1 and: (self daysInMonth: index forYear: year) ]) ifFalse: [
		^ DateError signal: ('{1} {2} has no day {3}.' format: { self nameOfMonth: index. year. day shortPrintString }) ].
	^ self basicNew setYear: year monthIndex: index dayOfMonth: day
]

{ #category : 'instance creation' }
Date class >> newDay: day month: month year: year [
	"(Date newDay: 9 month: 3 year: 2031) yyyymmdd >>> '2031-03-09'"
	^ self year: year month: month day: day
]

{ #category : 'instance creation' }
Date class >> year: year day: dayOfYear [
	"(Date year: 2032 day: 60) yyyymmdd >>> '2032-02-29'"
	^ (self year: year month: 1 day: 1) addDays: dayOfYear - 1
]

{ #category : 'instance creation' }
Date class >> fromString: aString [
	"The year comes first or last. Where the month is a number and the year is last, the month is first."
	"(Date fromString: '3/9/2031') yyyymmdd >>> '2031-03-09'"
	"(Date fromString: 'Mar 9, 31') yyyymmdd >>> '2031-03-09'"
	^ TimeReader read: #date from: aString
]

{ #category : 'instance creation' }
Date class >> readFrom: aStream [
	"(Date readFrom: '2031-03-09 or so' readStream) dayOfMonth >>> 9"
	^ (TimeReader on: aStream) date
]

{ #category : 'initialization' }
Date >> initialize [
	self setYear: 1901 monthIndex: 1 dayOfMonth: 1
]

{ #category : 'accessing' }
Date >> year [
	"'2031-03-09' asDate year >>> 2031"
	^ year
]

{ #category : 'accessing' }
Date >> monthIndex [
	"'2031-03-09' asDate monthIndex >>> 3"
	^ monthIndex
]

{ #category : 'accessing' }
Date >> month [
	"'2031-03-09' asDate month >>> 3"
	^ monthIndex
]

{ #category : 'accessing' }
Date >> monthName [
	"'2031-03-09' asDate monthName >>> #March"
	^ self class nameOfMonth: monthIndex
]

{ #category : 'accessing' }
Date >> monthAbbreviation [
	"'2031-03-09' asDate monthAbbreviation >>> 'Mar'"
	^ self monthName asString first: 3
]

{ #category : 'accessing' }
Date >> dayOfMonth [
	"'2031-03-09' asDate dayOfMonth >>> 9"
	^ dayOfMonth
]

{ #category : 'accessing' }
Date >> dayOfYear [
	"'2031-03-09' asDate dayOfYear >>> 68"
	^ (self class daysBeforeMonth: monthIndex inYear: year) + dayOfMonth
]

{ #category : 'accessing' }
Date >> day [
	"As in Pharo, the day of the year."
	"'2031-02-01' asDate day >>> 32"
	^ self dayOfYear
]

{ #category : 'accessing' }
Date >> dayOfWeek [
	"Sunday is 1."
	"'2031-03-10' asDate dayOfWeek >>> 2"
	^ self unixDays + 4 \\ 7 + 1
]

{ #category : 'accessing' }
Date >> weekdayIndex [
	"'2031-03-09' asDate weekdayIndex >>> 1"
	^ self dayOfWeek
]

{ #category : 'accessing' }
Date >> dayOfWeekName [
	"'2031-03-09' asDate dayOfWeekName >>> #Sunday"
	^ self class nameOfDay: self dayOfWeek
]

{ #category : 'accessing' }
Date >> weekday [
	"'2031-03-11' asDate weekday >>> #Tuesday"
	^ self dayOfWeekName
]

{ #category : 'accessing' }
Date >> dayOfWeekAbbreviation [
	"'2031-03-09' asDate dayOfWeekAbbreviation >>> 'Sun'"
	^ self dayOfWeekName asString first: 3
]

{ #category : 'accessing' }
Date >> daysInMonth [
	"'2032-02-01' asDate daysInMonth >>> 29"
	^ self class daysInMonth: monthIndex forYear: year
]

{ #category : 'accessing' }
Date >> daysInYear [
	"'2032-02-01' asDate daysInYear >>> 366"
	^ self class daysInYear: year
]

{ #category : 'accessing' }
Date >> daysLeftInYear [
	"'2031-12-29' asDate daysLeftInYear >>> 2"
	^ self daysInYear - self dayOfYear
]

{ #category : 'accessing' }
Date >> isLeapYear [
	"'2100-01-01' asDate isLeapYear >>> false"
	^ self class isLeapYear: year
]

{ #category : 'comparing' }
Date >> = anObject [
	"'2031-03-09' asDate = '9 March 2031' asDate >>> true"
	^ self class == anObject class and: [ self unixDays = anObject unixDays ]
]

{ #category : 'comparing' }
Date >> hash [
	"{ '2031-03-09' asDate. '3/9/31' asDate } asSet size >>> 1"
	^ self unixDays hash
]

{ #category : 'comparing' }
Date >> < aDate [
	"'2031-03-09' asDate < '2031-10-01' asDate >>> true"
	self class == aDate class ifTrue: [ ^ self unixDays < aDate unixDays ].
	^ self asDateAndTime < aDate
]

{ #category : 'converting' }
Date >> asDate [
	^ self
]

{ #category : 'converting' }
Date >> asDateAndTime [
	"The local midnight at which the day starts."
	"'2031-03-09' asDate asDateAndTime hour >>> 0"
	^ DateAndTime date: self time: Time midnight
]

{ #category : 'converting' }
Date >> asSeconds [
	"The seconds from the epoch, in 1901, to the start of the day."
	"'1901-01-03' asDate asSeconds - Date new asSeconds >>> 172800"
	^ self asDateAndTime asSeconds
]

{ #category : 'private' }
Date >> setYear: anInteger monthIndex: index dayOfMonth: day [
	year := anInteger.
	monthIndex := index.
	dayOfMonth := day
]
