Extension { #name : 'Number' }

{ #category : 'durations' }
Number >> nanoSeconds [
	"1e9 nanoSeconds >>> 1 second"
	^ Duration nanoSeconds: self
]

{ #category : 'durations' }
Number >> nanoSecond [
	"1 nanoSecond asNanoSeconds >>> 1"
	^ self nanoSeconds
]

{ #category : 'durations' }
Number >> microSeconds [
	"1000 microSeconds >>> 1 milliSecond"
	^ Duration microSeconds: self
]

{ #category : 'durations' }
Number >> microSecond [
	"1 microSecond asNanoSeconds >>> 1000"
	^ self microSeconds
]

{ #category : 'durations' }
Number >> milliSeconds [
	"100 milliSeconds printString >>> '0:00:00:00.1'"
	^ Duration milliSeconds: self
]

{ #category : 'durations' }
Number >> milliSecond [
	"1 milliSecond asMicroseconds >>> 1000"
	^ self milliSeconds
]

{ #category : 'durations' }
Number >> seconds [
	"10 seconds printString >>> '0:00:00:10'"
	^ Duration seconds: self
]

{ #category : 'durations' }
Number >> second [
	"1 second asMilliSeconds >>> 1000"
	^ self seconds
]

{ #category : 'durations' }
Number >> minutes [
	"5 minutes asSeconds >>> 300"
	^ Duration minutes: self
]

{ #category : 'durations' }
Number >> minute [
	"1 minute asSeconds >>> 60"
	^ self minutes
]

{ #category : 'durations' }
Number >> hours [
	"0.1 hours >>> 6 minutes"
	^ Duration hours: self
]

{ #category : 'durations' }
Number >> hour [
	"1 hour asSeconds >>> 3600"
	^ self hours
]

{ #category : 'durations' }
Number >> days [
	"2 days printString >>> '2:00:00:00'"
	^ Duration days: self
]

{ #category : 'durations' }
Number >> day [
	"1 day >>> 24 hours"
	^ self days
]

{ #category : 'durations' }
Number >> weeks [
	"3 weeks >>> 21 days"
	^ Duration weeks: self
]

{ #category : 'durations' }
Number >> week [
	"1 week >>> 7 days"
	^ self weeks
]

{ #category : 'durations' }
Number >> years [
	"2 years >>> 730 days"
	^ Duration years: self
]

{ #category : 'durations' }
Number >> year [
	"1 year >>> 365 days"
	^ self years
]

{ #category : 'durations' }
Number >> asDuration [
	"90 asDuration >>> 90 seconds"
	^ self seconds
]
