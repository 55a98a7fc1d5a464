Extension { #name : 'Date' }

{ #category : 'calendar' }
Date class >> isLeapYear: year [
	"#(1900 2000 2028 2030) select: [ :each | Date isLeapYear: each ] >>> #(2000 2028)"
	^ year \\ 4 = 0 and: [ year \\ 100 ~= 0 or: [ year \\ 400 = 0 ] ]
]

{ #category : 'calendar' }
Date class >> leapYear: year [
	"1 or 0; isLeapYear: answers a boolean."
	"Date leapYear: 2024 >>> 1"
	^ (self isLeapYear: year) asBit
]

{ #category : 'calendar' }
Date class >> daysInYear: year [
	"Date daysInYear: 2031 >>> 365"
	^ self daysBeforeMonth: 13 inYear: year
]

{ #category : 'calendar' }
Date class >> daysInMonth: month forYear: year [
	"Date daysInMonth: #February forYear: 2031 >>> 28"
	| index |
	index := self indexOfMonth: month.
	^ (self daysBeforeMonth: index + 1 inYear: year) - (self daysBeforeMonth: index inYear: year)
]

{ #category : 'calendar' }
Date class >> monthNames [
	"Date monthNames last >>> #December"
	^ #( January February March April May June July August September October November December )
]

{ #category : 'calendar' }
Date class >> nameOfMonth: index [
	"Date nameOfMonth: 8 >>> #August"
	^ self monthNames at: index
]

{ #category : 'calendar' }
Date class >> indexOfMonth: month [
	"The month is an index, a name, or at least three letters of a name."
	"Date indexOfMonth: 'sept' >>> 9"
	| index |
	(month isInteger and: [ month between: 1 and: 12 ]) ifTrue: [ ^ month ].
	index := (month isString and: [ month size >= 3 ])
		ifTrue: [ self monthNames findFirst: [ :each | each asLowercase beginsWith: month asLowercase ] ]
		ifFalse: [ 0 ].
	^ index > 0 ifTrue: [ index ] ifFalse: [ DateError signal: 'There is no month ' , month shortPrintString , '.' ]
]

{ #category : 'calendar' }
Date class >> nameOfDay: index [
	"Date nameOfDay: 7 >>> #Saturday"
	^ self dayNames at: index
]

{ #category : 'calendar' }
Date class >> fromUnixDays: count [
	"(Date fromUnixDays: -1) yyyymmdd >>> '1969-12-31'"
	| year day month |
	"400 years have 146097 days, which puts this guess at most two years late."
	year := 1971 + (count * 400 // 146097).
	[ (day := count - (self unixDaysOfYear: year)) < 0 ] whileTrue: [ year := year - 1 ].
	month := 12.
	[ (self daysBeforeMonth: month inYear: year) > day ] whileTrue: [ month := month - 1 ].
	^ self year: year month: month day: day + 1 - (self daysBeforeMonth: month inYear: year)
]

{ #category : 'calendar' }
Date class >> dayNames [
	"Date dayNames first >>> #Sunday"
	^ #( Sunday Monday Tuesday Wednesday Thursday Friday Saturday )
]

{ #category : 'calendar' }
Date class >> dayOfWeek: dayName [
	"Date dayOfWeek: #Tuesday >>> 3"
	^ self dayNames
		indexOf: dayName asSymbol
		ifAbsent: [ DateError signal: 'There is no day ' , dayName shortPrintString , '.' ]
]

{ #category : 'private' }
Date class >> daysBeforeMonth: index inYear: year [
	^ (#( 0 31 59 90 120 151 181 212 243 273 304 334 365 ) at: index) + (index > 2 and: [ self isLeapYear: year ]) asBit
]

{ #category : 'private' }
Date class >> unixDaysOfYear: year [
	| past |
	past := year - 1.
	^ past * 365 + (past // 4) - (past // 100) + (past // 400) - 719162
]

{ #category : 'arithmetic' }
Date >> unixDays [
	"The days since 1 January 1970."
	"'1971-01-02' asDate unixDays >>> 366"
	^ (self class unixDaysOfYear: year) + self dayOfYear - 1
]

{ #category : 'arithmetic' }
Date >> julianDayNumber [
	"'2000-01-01' asDate julianDayNumber >>> 2451545"
	^ self unixDays + 2440588
]

{ #category : 'arithmetic' }
Date >> + aDuration [
	"('2031-12-30' asDate + 1 week) yyyymmdd >>> '2032-01-06'"
	^ self addDays: aDuration asDuration // 1 day
]

{ #category : 'arithmetic' }
Date >> - operand [
	"'2031-03-09' asDate - '2031-02-27' asDate >>> 10 days"
	"('2031-03-09' asDate - 9 days) yyyymmdd >>> '2031-02-28'"
	(operand isKindOf: Date) ifTrue: [ ^ (self subtractDate: operand) days ].
	(operand isKindOf: DateAndTime) ifTrue: [ ^ self asDateAndTime - operand ].
	^ self + operand asDuration negated
]

{ #category : 'arithmetic' }
Date >> addDays: count [
	"('2032-02-28' asDate addDays: 2) yyyymmdd >>> '2032-03-01'"
	^ self class fromUnixDays: self unixDays + count floor
]

{ #category : 'arithmetic' }
Date >> subtractDays: count [
	"('2032-03-01' asDate subtractDays: 1) dayOfMonth >>> 29"
	^ self addDays: count negated
]

{ #category : 'arithmetic' }
Date >> subtractDate: aDate [
	"'2032-01-01' asDate subtractDate: '2031-01-01' asDate >>> 365"
	^ self unixDays - aDate asDate unixDays
]

{ #category : 'arithmetic' }
Date >> addMonths: count [
	"A day that the month lacks becomes its last."
	"('2031-12-31' asDate addMonths: 2) yyyymmdd >>> '2032-02-29'"
	| months first |
	months := monthIndex - 1 + count.
	first := self class year: year + (months // 12) month: months \\ 12 + 1 day: 1.
	^ first addDays: (dayOfMonth min: first daysInMonth) - 1
]

{ #category : 'arithmetic' }
Date >> next [
	"'2031-12-31' asDate next year >>> 2032"
	^ self addDays: 1
]

{ #category : 'arithmetic' }
Date >> previous [
	"'2031-05-01' asDate previous dayOfMonth >>> 30"
	^ self addDays: -1
]

{ #category : 'arithmetic' }
Date >> previous: dayName [
	"The latest such day before the receiver."
	"('2031-03-09' asDate previous: #Friday) dayOfMonth >>> 7"
	^ self subtractDays: self dayOfWeek - (self class dayOfWeek: dayName) - 1 \\ 7 + 1
]
