"
I make up traffic, so that a map moves without real devices: usage drifts with the odd spike, link loads follow, and outages are rare and end. I leave elements that are bound to devices alone.

Send my class `start` and `stop`, `rate:` for the events a second, and `seed:` to get the same events again. These settings are stored with the map, and roll back with a script that fails.

	WebHMIEventCaster rate: 20; start
"
Class {
	#name : #WebHMIEventCaster,
	#superclass : #Object,
	#package : 'WebHMI'
}

{ #category : 'running' }
WebHMIEventCaster class >> start [
	self setStarted: true
]

{ #category : 'running' }
WebHMIEventCaster class >> startRandomCasting [
	self start
]

{ #category : 'running' }
WebHMIEventCaster class >> stop [
	"Whatever I had switched off comes back on."
	self setStarted: false
]

{ #category : 'running' }
WebHMIEventCaster class >> isStarted [
	<primitive: 'caster.isStarted'>
]

{ #category : 'settings' }
WebHMIEventCaster class >> rate [
	<primitive: 'caster.rate'>
]

{ #category : 'settings' }
WebHMIEventCaster class >> rate: eventsASecond [
	<primitive: 'caster.setRate'>
]

{ #category : 'settings' }
WebHMIEventCaster class >> seed [
	<primitive: 'caster.seed'>
]

{ #category : 'settings' }
WebHMIEventCaster class >> seed: anIntegerOrNil [
	"Begins the events anew. With nil they differ each time."
	<primitive: 'caster.setSeed'>
]

{ #category : 'casting' }
WebHMIEventCaster class >> castRandomSwitchChange [
	"Switches one element now, and answers it."
	^ self randomElement switch
]

{ #category : 'casting' }
WebHMIEventCaster class >> castRandomUsageChange [
	"Gives one element another usage now, and answers it."
	| element usage |
	element := self randomElement.
	[ (usage := self getRandomUsage) = element usage ] whileTrue.
	^ element usage: usage
]

{ #category : 'random numbers' }
WebHMIEventCaster class >> getRandomPosition [
	"An index into WebHMIElement elements."
	| count |
	count := WebHMIElement elements size.
	count = 0 ifTrue: [ NotFound signal: 'The map has no elements to choose from. Add one first.' ].
	^ (self getRandomVariable * count) floor + 1
]

{ #category : 'random numbers' }
WebHMIEventCaster class >> getRandomUsage [
	"(WebHMIEventCaster getRandomUsage between: 0 and: 100) >>> true"
	^ (self getRandomVariable * 101) floor
]

{ #category : 'random numbers' }
WebHMIEventCaster class >> getRandomVariable [
	"From 0 up to, but not including, 1."
	<primitive: 'caster.draw'>
]

{ #category : 'private' }
WebHMIEventCaster class >> randomElement [
	| unbound |
	unbound := WebHMIElement elements reject: [ :each | each isBound ].
	unbound isEmpty ifTrue: [
		NotFound signal: 'The map has no elements to choose from, other than bound ones. Add one first.' ].
	^ unbound at: (self getRandomVariable * unbound size) floor + 1
]

{ #category : 'private' }
WebHMIEventCaster class >> setStarted: aBoolean [
	<primitive: 'caster.setStarted'>
]
