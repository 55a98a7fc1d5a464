"
Reads dates, times and durations from text, for their classes' fromString: and readFrom:.

Each of date, time, dateAndTime and duration reads one and leaves the stream after it, or signals a DateError
that shows the form expected.
"
Class {
	#name : 'TimeReader',
	#superclass : 'Object',
	#instVars : [ 'stream', 'expected' ],
	#package : 'Time'
}

{ #category : 'instance creation' }
TimeReader class >> on: aStreamOrString [
	^ self new setStream: (aStreamOrString isString ifTrue: [ aStreamOrString readStream ] ifFalse: [ aStreamOrString ])
]

{ #category : 'instance creation' }
TimeReader class >> read: selector from: aString [
	"Nothing but white space may follow."
	"TimeReader read: #time from: ' 12 pm ' >>> Time noon"
	| reader result |
	aString isString ifFalse: [ ^ self error: 'Expected a String, but got ' , aString shortPrintString , '.' ].
	reader := self on: aString.
	result := reader perform: selector.
	reader expectEnd.
	^ result
]

{ #category : 'reading' }
TimeReader >> duration [
	"(TimeReader on: '0:00:01:30') duration >>> 90 seconds"
	| isNegative days length |
	self expect: 'a duration such as 2:08:30:00'.
	isNegative := stream peekFor: $-.
	days := self digits asNumber.
	length := Duration days: days hours: self nextField minutes: self nextField seconds: self nextField + self fraction.
	^ isNegative ifTrue: [ length negated ] ifFalse: [ length ]
]

{ #category : 'reading' }
TimeReader >> date [
	"(TimeReader on: '9-MAR-31') date yyyymmdd >>> '2031-03-09'"
	| sign first second third |
	self expect: 'a date such as 2031-03-09 or 9 March 2031'.
	sign := (stream peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
	first := self datePart.
	second := self skipDateSeparators; datePart.
	third := self skipDateSeparators; digits.
	(first isAllDigits and: [ first size > 2 ]) ifTrue: [
		^ Date year: sign * first asNumber month: (self monthFrom: second) day: third asNumber ].
	sign < 0 ifTrue: [ self fail ].
	^ second isAllDigits
		ifTrue: [ self dateFromYear: third month: first day: second ]
		ifFalse: [ self dateFromYear: third month: second day: first ]
]

{ #category : 'reading' }
TimeReader >> time [
	"(TimeReader on: '7pm') time hour >>> 19"
	| hour minute second |
	self expect: 'a time such as 18:45:00 or 6:45 pm'.
	hour := self digits asNumber.
	minute := self optionalField.
	second := self optionalField + self fraction.
	hour := self hourOfDayFrom: hour.
	(hour < 24 and: [ minute < 60 and: [ second < 60 ] ]) ifFalse: [ self fail ].
	^ Time hour: hour minute: minute second: second
]

{ #category : 'reading' }
TimeReader >> dateAndTime [
	"(TimeReader on: '1 January 1970 2:00 am +02') dateAndTime asUnixTime >>> 0"
	| date time |
	self expect: 'a moment such as 2031-03-09T18:45:00+01:00'.
	date := self date.
	time := ((stream peekFor: $T) or: [ self skipSpacesBefore: #isDigit ]) ifTrue: [ self time ] ifFalse: [ Time midnight ].
	^ DateAndTime date: date time: time offset: self offset
]

{ #category : 'reading' }
TimeReader >> expectEnd [
	stream skipSeparators.
	stream atEnd ifFalse: [ self fail ]
]

{ #category : 'private' }
TimeReader >> setStream: aStream [
	stream := aStream
]

{ #category : 'private' }
TimeReader >> expect: description [
	"The outermost form is the one that the user asked for."
	expected ifNil: [ expected := description ].
	stream skipSeparators
]

{ #category : 'private' }
TimeReader >> fail [
	^ DateError signal: ('Expected {1}, but got {2}.' format: { expected. stream contents shortPrintString })
]

{ #category : 'private' }
TimeReader >> nextIs: aBlock [
	^ stream atEnd not and: [ aBlock value: stream peek ]
]

{ #category : 'private' }
TimeReader >> skipSpacesBefore: aBlock [
	"Moves, and answers true, only if what follows the spaces satisfies the block."
	| start |
	start := stream position.
	stream skipSeparators.
	(self nextIs: aBlock) ifTrue: [ ^ true ].
	stream position: start.
	^ false
]

{ #category : 'private' }
TimeReader >> runOf: aBlock [
	(self nextIs: aBlock) ifFalse: [ self fail ].
	^ String streamContents: [ :run | [ self nextIs: aBlock ] whileTrue: [ run nextPut: stream next ] ]
]

{ #category : 'private' }
TimeReader >> digits [
	^ self runOf: [ :each | each between: $0 and: $9 ]
]

{ #category : 'private' }
TimeReader >> nextField [
	(stream peekFor: $:) ifFalse: [ self fail ].
	^ self digits asNumber
]

{ #category : 'private' }
TimeReader >> optionalField [
	^ stream peek = $: ifTrue: [ self nextField ] ifFalse: [ 0 ]
]

{ #category : 'private' }
TimeReader >> fraction [
	"Digits beyond the nanosecond are dropped."
	(stream peekFor: $.) ifFalse: [ ^ 0 ].
	^ (self digits , '00000000' first: 9) asNumber / 1e9
]

{ #category : 'private' }
TimeReader >> datePart [
	^ (self nextIs: #isLetter) ifTrue: [ self runOf: #isLetter ] ifFalse: [ self digits ]
]

{ #category : 'private' }
TimeReader >> skipDateSeparators [
	[ self nextIs: [ :each | ' -/.,' includes: each ] ] whileTrue: [ stream next ]
]

{ #category : 'private' }
TimeReader >> monthFrom: text [
	^ text isAllDigits ifTrue: [ text asNumber ] ifFalse: [ text ]
]

{ #category : 'private' }
TimeReader >> dateFromYear: yearText month: monthText day: dayText [
	"A year of two digits is one from 1969 to 2068."
	| year |
	dayText isAllDigits ifFalse: [ self fail ].
	year := yearText asNumber.
	yearText size <= 2 ifTrue: [ year := year - 69 \\ 100 + 1969 ].
	^ Date year: year month: (self monthFrom: monthText) day: dayText asNumber
]

{ #category : 'private' }
TimeReader >> hourOfDayFrom: hour [
	"Reads the am or pm that may follow."
	| start half |
	start := stream position.
	half := (self skipSpacesBefore: #isLetter)
		ifTrue: [ #( 'am' 'pm' ) indexOf: (self runOf: #isLetter) asLowercase ]
		ifFalse: [ 0 ].
	half = 0 ifTrue: [ stream position: start. ^ hour ].
	hour > 12 ifTrue: [ self fail ].
	^ half - 1 * 12 + (hour \\ 12)
]

{ #category : 'private' }
TimeReader >> offset [
	| isNegative digits hours minutes length |
	(self skipSpacesBefore: [ :each | 'Z+-' includes: each ]) ifFalse: [ ^ DateAndTime localOffset ].
	(stream peekFor: $Z) ifTrue: [ ^ Duration zero ].
	isNegative := stream next = $-.
	digits := self digits.
	hours := digits size = 4 ifTrue: [ digits asNumber // 100 ] ifFalse: [ digits asNumber ].
	minutes := digits size = 4 ifTrue: [ digits asNumber \\ 100 ] ifFalse: [ self optionalField ].
	minutes < 60 ifFalse: [ self fail ].
	length := Duration days: 0 hours: hours minutes: minutes seconds: self optionalField.
	^ isNegative ifTrue: [ length negated ] ifFalse: [ length ]
]
