"
I say how to reach a real device, and what to read from it. Give me to an element with `bindTo:` or `bindTo:every:`, which checks my settings.

I am abstract. Each subclass stands for one driver: its class answers `driverName`, and its setters use `setting:put:` and `setting:addRow:`. All of us understand `timeout:`, `staleAfter:` and `settings`.

An element keeps a copy of me. To change a binding, change the source and bind it again.

	(WebHMITcp host: '127.0.0.1' port: 8080) timeout: 1 second
"
Class {
	#name : #WebHMISource,
	#superclass : #Object,
	#instVars : [
		'settings',
		'period'
	],
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMISource class >> driverName [
	"The name by which the server knows my driver."
	^ self subclassResponsibility
]

{ #category : 'private' }
WebHMISource class >> fromRecord: aDictionary [
	^ (self allSubclasses detect: [ :each | each name asString = (aDictionary at: #className) ]) new
		setSettings: (aDictionary at: #settings)
		period: (aDictionary at: #everyMs) milliSeconds
]

{ #category : 'initialization' }
WebHMISource >> initialize [
	settings := Dictionary new
]

{ #category : 'settings' }
WebHMISource >> timeout: aDuration [
	"How long a poll or a command may take."
	self setting: #timeout put: aDuration
]

{ #category : 'settings' }
WebHMISource >> staleAfter: aDuration [
	"How long a reading lasts; three periods and the time-out unless given."
	self setting: #staleAfter put: aDuration
]

{ #category : 'settings' }
WebHMISource >> confirmWithin: aDuration [
	"For a driver with commands: how long the device may take to confirm one; 10 seconds unless given."
	self setting: #confirmWithin put: aDuration
]

{ #category : 'settings' }
WebHMISource >> setting: aName put: aValue [
	"nil stands for the default."
	settings at: aName asSymbol put: (self plain: aValue)
]

{ #category : 'settings' }
WebHMISource >> setting: aName addRow: associations [
	"Adds a row, such as { #oid -> '1.3.6'. #property -> #uptime }, to a setting that is a list."
	| row |
	row := Dictionary new.
	associations do: [ :each | row at: each key put: (self plain: each value) ].
	self setting: aName put: ((settings at: aName ifAbsent: [ #() ]) copyWith: row)
]

{ #category : 'accessing' }
WebHMISource >> settings [
	"A Dictionary, with durations in milliseconds and links as their ids."
	"((WebHMITcp host: '127.0.0.1' port: 22) settings at: #port) >>> 22"
	^ settings copy
]

{ #category : 'accessing' }
WebHMISource >> period [
	"How often I am polled, if I am one of an element's sources; otherwise nil."
	^ period
]

{ #category : 'copying' }
WebHMISource >> postCopy [
	settings := settings copy
]

{ #category : 'private' }
WebHMISource >> plain: aValue [
	(aValue isKindOf: Duration) ifTrue: [ ^ aValue asMilliSeconds ].
	^ (aValue isKindOf: WebHMILink) ifTrue: [ aValue id ] ifFalse: [ aValue ]
]

{ #category : 'private' }
WebHMISource >> setSettings: aDictionary period: aDuration [
	settings := aDictionary.
	period := aDuration
]

{ #category : 'private' }
WebHMISource >> asRecord [
	^ { self class driverName. settings }
]

{ #category : 'printing' }
WebHMISource >> printOn: aStream [
	"(WebHMITcp host: '127.0.0.1' port: 22) printString >>> 'a WebHMITcp(127.0.0.1:22)'"
	super printOn: aStream.
	self class == WebHMISource ifTrue: [ ^ self ].
	self address ifNotNil: [ :address | aStream nextPut: $(; nextPutAll: address; nextPut: $) ]
]

{ #category : 'accessing' }
WebHMISource >> address [
	"What I reach, in a few words; nil while my settings would be refused."
	<primitive: 'source.address'>
]
