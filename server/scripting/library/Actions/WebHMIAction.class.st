"
I am a named list of steps that the server performs one after another, while every page shows the progress.

Get me with `named:`. Define me with `step:do:`, `wait:`, `waitUntil:timeout:` and `onFailure:`, then `start` me, now or in any later script. The first step sent to what `named:` answered replaces my old definition. `cancel`, `isRunning`, `runs` and `lastRun` are about my runs, each a WebHMIActionRun.

	(WebHMIAction named: 'Say hello')
		step: 'Hello' do: [ Transcript showCr: 'Hello' ];
		wait: 2 seconds;
		step: 'Goodbye' do: [ Transcript showCr: 'Goodbye' ];
		start

Each step is a transaction. A block is stored as its source, with its own copy of what it captured, so steps share no variables but globals.
"
Class {
	#name : #WebHMIAction,
	#superclass : #Object,
	#instVars : [
		'name',
		'edition',
		'failureBlock'
	],
	#package : 'WebHMI'
}

{ #category : 'instance creation' }
WebHMIAction class >> named: aString [
	"The action of that name, whether it is defined yet or not."
	"(WebHMIAction named: 'Restart') name >>> 'Restart'"
	^ self new setName: aString
]

{ #category : 'accessing' }
WebHMIAction class >> all [
	"The defined actions, by name."
	^ self storedNames sorted collect: [ :each | self named: each ]
]

{ #category : 'private' }
WebHMIAction class >> storedNames [
	<primitive: 'action.names'>
]

{ #category : 'accessing' }
WebHMIAction >> name [
	^ name copy
]

{ #category : 'accessing' }
WebHMIAction >> steps [
	"The labels of my steps."
	"((WebHMIAction named: 'Pause') wait: 90 seconds; steps) >>> #('Wait 1 min 30 s')"
	<primitive: 'action.labels'>
]

{ #category : 'defining' }
WebHMIAction >> step: label do: aBlock [
	"Adds a step. Every page sees its label; only admins see its code."
	<primitive: 'action.step'>
]

{ #category : 'defining' }
WebHMIAction >> wait: aDuration [
	"Adds a pause, which delays nothing else."
	<primitive: 'action.wait'>
]

{ #category : 'defining' }
WebHMIAction >> waitUntil: aBlock timeout: aDuration [
	"Adds a step that ends when the block answers true, and fails if the time runs out first."
	self step: 'Wait for a condition' waitUntil: aBlock timeout: aDuration
]

{ #category : 'defining' }
WebHMIAction >> step: label waitUntil: aBlock timeout: aDuration [
	"Like waitUntil:timeout:, with a label for the pages. The block only looks: what it does to the map is dropped."
	<primitive: 'action.waitUntil'>
]

{ #category : 'defining' }
WebHMIAction >> onFailure: aBlock [
	"The block runs once after a step has failed, and may take the reason, a String. My steps stay as they are."
	<primitive: 'action.onFailure'>
]

{ #category : 'defining' }
WebHMIAction >> remove [
	"Forgets my definition. A run that is under way goes on."
	<primitive: 'action.remove'>
]

{ #category : 'running' }
WebHMIAction >> start [
	"Answers a new WebHMIActionRun. Its first step comes once this script has succeeded."
	"((WebHMIAction named: 'Pause') wait: 1 second; start) status >>> #running"
	^ WebHMIActionRun id: self addRun
]

{ #category : 'running' }
WebHMIAction >> cancel [
	"Cancels those of my runs that are under way."
	self runs do: [ :each | each cancel ]
]

{ #category : 'running' }
WebHMIAction >> isRunning [
	"(WebHMIAction named: 'Never started') isRunning >>> false"
	^ self runs anySatisfy: [ :each | each isRunning ]
]

{ #category : 'running' }
WebHMIAction >> runs [
	"My runs that are still kept, oldest first."
	^ WebHMIActionRun all select: [ :each | each actionName = name ]
]

{ #category : 'running' }
WebHMIAction >> lastRun [
	"Nil if none is kept."
	| runs |
	runs := self runs.
	^ runs isEmpty ifFalse: [ runs last ]
]

{ #category : 'comparing' }
WebHMIAction >> = other [
	^ other class = self class and: [ other name = name ]
]

{ #category : 'comparing' }
WebHMIAction >> hash [
	^ name hash
]

{ #category : 'printing' }
WebHMIAction >> printOn: aStream [
	super printOn: aStream.
	name ifNotNil: [ aStream << '(' << name << ')' ]
]

{ #category : 'private' }
WebHMIAction >> setName: aString [
	<primitive: 'action.setName'>
]

{ #category : 'private' }
WebHMIAction >> addRun [
	<primitive: 'action.start'>
]
