"
A length of time, exact to the nanosecond. It prints as days:hours:minutes:seconds.

Make one from a number, as in 5 minutes or 100 milliSeconds. Compute with + - * / and roundTo:, take it apart
with days, hours, minutes and seconds, and measure it whole with asSeconds and asMilliSeconds.
"
Class {
	#name : 'Duration',
	#superclass : 'Magnitude',
	#instVars : [ 'totalNanoSeconds' ],
	#package : 'Time'
}

{ #category : 'instance creation' }
Duration class >> zero [
	"Duration zero printString >>> '0:00:00:00'"
	^ self new
]

{ #category : 'instance creation' }
Duration class >> nanoSeconds: count [
	"(Duration nanoSeconds: 15) printString >>> '0:00:00:00.000000015'"
	^ self basicNew setNanoSeconds: count rounded
]

{ #category : 'instance creation' }
Duration class >> microSeconds: count [
	"(Duration microSeconds: 4) asNanoSeconds >>> 4000"
	^ self count: count of: 1e3
]

{ #category : 'instance creation' }
Duration class >> milliSeconds: count [
	"(Duration milliSeconds: 250) printString >>> '0:00:00:00.25'"
	^ self count: count of: 1e6
]

{ #category : 'instance creation' }
Duration class >> seconds: count [
	"(Duration seconds: 1.5) asMilliSeconds >>> 1500"
	^ self count: count of: 1e9
]

{ #category : 'instance creation' }
Duration class >> minutes: count [
	"(Duration minutes: 75) printString >>> '0:01:15:00'"
	^ self count: count of: 60e9
]

{ #category : 'instance creation' }
Duration class >> hours: count [
	"(Duration hours: 30) printString >>> '1:06:00:00'"
	^ self count: count of: 3600e9
]

{ #category : 'instance creation' }
Duration class >> days: count [
	"(Duration days: 1 / 2) >>> 12 hours"
	^ self count: count of: 86400e9
]

{ #category : 'instance creation' }
Duration class >> weeks: count [
	"(Duration weeks: 2) days >>> 14"
	^ self days: count * 7
]

{ #category : 'instance creation' }
Duration class >> years: count [
	"(Duration years: 2) days >>> 730"
	^ self days: count * 365
]

{ #category : 'instance creation' }
Duration class >> seconds: seconds nanoSeconds: nanoSeconds [
	"(Duration seconds: 2 nanoSeconds: -1) asNanoSeconds >>> 1999999999"
	^ (self seconds: seconds) + (self nanoSeconds: nanoSeconds)
]

{ #category : 'instance creation' }
Duration class >> days: days seconds: seconds [
	"(Duration days: 3 seconds: 61) printString >>> '3:00:01:01'"
	^ self days: days hours: 0 minutes: 0 seconds: seconds
]

{ #category : 'instance creation' }
Duration class >> days: days hours: hours minutes: minutes seconds: seconds [
	"(Duration days: 4 hours: 3 minutes: 2 seconds: 1) printString >>> '4:03:02:01'"
	^ (self days: days) + (self hours: hours) + (self minutes: minutes) + (self seconds: seconds)
]

{ #category : 'instance creation' }
Duration class >> days: days hours: hours minutes: minutes seconds: seconds nanoSeconds: nanoSeconds [
	"(Duration days: 0 hours: 0 minutes: 1 seconds: 0 nanoSeconds: 5) asNanoSeconds >>> 60000000005"
	^ (self days: days hours: hours minutes: minutes seconds: seconds) + (self nanoSeconds: nanoSeconds)
]

{ #category : 'instance creation' }
Duration class >> fromString: aString [
	"Duration fromString: '-0:01:30:00.5' >>> -5400.5 seconds"
	^ TimeReader read: #duration from: aString
]

{ #category : 'instance creation' }
Duration class >> readFrom: aStream [
	"Duration readFrom: '2:00:00:00 left' readStream >>> 2 days"
	^ (TimeReader on: aStream) duration
]

{ #category : 'private' }
Duration class >> count: count of: nanoSecondsEach [
	"A float counts as the decimal that it prints as, so that 0.1 hours is exactly 6 minutes."
	count isNumber ifFalse: [ ^ self error: 'Expected a number, but got ' , count shortPrintString , '.' ].
	^ self nanoSeconds: (count isFloat ifTrue: [ count asMinimalDecimalFraction ] ifFalse: [ count ]) * nanoSecondsEach
]

{ #category : 'initialization' }
Duration >> initialize [
	totalNanoSeconds := 0
]

{ #category : 'accessing' }
Duration >> days [
	"50 hours days >>> 2"
	^ totalNanoSeconds quo: 86400e9
]

{ #category : 'accessing' }
Duration >> hours [
	"The whole hours beyond the days."
	"50 hours hours >>> 2"
	^ (totalNanoSeconds quo: 3600e9) rem: 24
]

{ #category : 'accessing' }
Duration >> minutes [
	"-135 minutes minutes >>> -15"
	^ (totalNanoSeconds quo: 60e9) rem: 60
]

{ #category : 'accessing' }
Duration >> seconds [
	"135 seconds seconds >>> 15"
	^ self asSeconds rem: 60
]

{ #category : 'accessing' }
Duration >> nanoSeconds [
	"What remains beyond the whole seconds."
	"1250 milliSeconds nanoSeconds >>> 250000000"
	^ totalNanoSeconds rem: 1e9
]

{ #category : 'accessing' }
Duration >> wholeMilliseconds [
	"1250 milliSeconds wholeMilliseconds >>> 250"
	^ self nanoSeconds quo: 1e6
]

{ #category : 'accessing' }
Duration >> wholeMicroseconds [
	"1250 microSeconds wholeMicroseconds >>> 250"
	^ (self nanoSeconds quo: 1e3) rem: 1e3
]

{ #category : 'accessing' }
Duration >> wholeNanoseconds [
	"1250 nanoSeconds wholeNanoseconds >>> 250"
	^ self nanoSeconds rem: 1e3
]

{ #category : 'comparing' }
Duration >> = anObject [
	"60 seconds = 1 minute >>> true"
	^ self class == anObject class and: [ totalNanoSeconds = anObject asNanoSeconds ]
]

{ #category : 'comparing' }
Duration >> hash [
	"{ 24 hours. 1 day } asSet size >>> 1"
	^ totalNanoSeconds hash
]

{ #category : 'comparing' }
Duration >> < aDuration [
	"59 seconds < 1 minute >>> true"
	^ totalNanoSeconds < (self nanoSecondsIn: aDuration)
]

{ #category : 'testing' }
Duration >> isZero [
	"0 days isZero >>> true"
	^ totalNanoSeconds = 0
]

{ #category : 'testing' }
Duration >> positive [
	"0 days positive >>> true"
	^ totalNanoSeconds >= 0
]

{ #category : 'testing' }
Duration >> negative [
	"-1 nanoSeconds negative >>> true"
	^ totalNanoSeconds < 0
]

{ #category : 'converting' }
Duration >> asDuration [
	^ self
]

{ #category : 'converting' }
Duration >> asNanoSeconds [
	"2 milliSeconds asNanoSeconds >>> 2000000"
	^ totalNanoSeconds
]

{ #category : 'converting' }
Duration >> asMicroseconds [
	"2 milliSeconds asMicroseconds >>> 2000"
	^ totalNanoSeconds // 1e3
]

{ #category : 'converting' }
Duration >> asMilliSeconds [
	"1 minute asMilliSeconds >>> 60000"
	^ totalNanoSeconds // 1e6
]

{ #category : 'converting' }
Duration >> asSeconds [
	"The whole seconds."
	"2900 milliSeconds asSeconds >>> 2"
	^ totalNanoSeconds quo: 1e9
]

{ #category : 'converting' }
Duration >> totalSeconds [
	"2500 milliSeconds totalSeconds >>> (5 / 2)"
	^ totalNanoSeconds / 1e9
]

{ #category : 'converting' }
Duration >> asMinutes [
	"90 seconds asMinutes >>> 1.5"
	^ (self / 1 minute) asFloat
]

{ #category : 'converting' }
Duration >> asHours [
	"2 days asHours >>> 48.0"
	^ (self / 1 hour) asFloat
]

{ #category : 'converting' }
Duration >> asDays [
	"6 hours asDays >>> 0.25"
	^ (self / 1 day) asFloat
]

{ #category : 'waiting' }
Duration >> wait [
	^ NotSupported signal: 'A script cannot wait, because others would wait for it. Send another script later.'
]

{ #category : 'waiting' }
Duration >> asDelay [
	^ self wait
]

{ #category : 'private' }
Duration >> setNanoSeconds: anInteger [
	totalNanoSeconds := anInteger
]

{ #category : 'private' }
Duration >> adaptToNumber: aNumber andSend: selector [
	selector == #* ifTrue: [ ^ self * aNumber ].
	^ self error: 'A number and a Duration do not mix. Give the number a unit, as in 5 seconds.'
]

{ #category : 'private' }
Duration >> nanoSecondsIn: aDuration [
	(aDuration respondsTo: #asNanoSeconds) ifTrue: [ ^ aDuration asNanoSeconds ].
	^ self error: 'Expected a Duration such as 5 seconds, but got ' , aDuration shortPrintString , '.'
]
