"
I am one run of a WebHMIAction, or of a discovery. I keep the steps that I started with.

Ask me for my `status`, `reason` and `steps`, or send me `cancel`. My class answers `all`. Only the latest runs are kept; once I am dropped, these signal NotFound.
"
Class {
	#name : #WebHMIActionRun,
	#superclass : #Object,
	#instVars : [
		'id'
	],
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIActionRun class >> all [
	"The runs that are kept, oldest first."
	^ self ids collect: [ :each | self id: each ]
]

{ #category : 'accessing' }
WebHMIActionRun class >> id: anInteger [
	"The run with that id."
	^ self new setId: anInteger
]

{ #category : 'private' }
WebHMIActionRun class >> start: title step: label task: taskName settings: plainData [
	"For library classes: starts and answers a run whose one step the server performs itself.
	The task gets the settings, which are numbers, strings, booleans, nil, and collections and dictionaries of them."
	^ self id: (self add: title step: label task: taskName settings: plainData)
]

{ #category : 'private' }
WebHMIActionRun class >> add: title step: label task: taskName settings: plainData [
	<primitive: 'run.startTask'>
]

{ #category : 'private' }
WebHMIActionRun class >> ids [
	<primitive: 'run.ids'>
]

{ #category : 'accessing' }
WebHMIActionRun >> id [
	"Later runs have higher ids."
	^ id
]

{ #category : 'accessing' }
WebHMIActionRun >> title [
	"What the pages call me."
	<primitive: 'run.title'>
]

{ #category : 'accessing' }
WebHMIActionRun >> status [
	"One of #running, #done, #failed, #cancelled and #interrupted."
	<primitive: 'run.status'>
]

{ #category : 'accessing' }
WebHMIActionRun >> reason [
	"Why I failed, or was cancelled or interrupted. Otherwise nil."
	<primitive: 'run.reason'>
]

{ #category : 'accessing' }
WebHMIActionRun >> summary [
	"What a discovery found, in a sentence, once it is done. Otherwise nil."
	<primitive: 'run.summary'>
]

{ #category : 'accessing' }
WebHMIActionRun >> steps [
	"Each step's label with its status. Those not reached are #waiting, or #skipped once I have ended."
	"((WebHMIAction named: 'Pause') wait: 1 second; start) steps first >>> ('Wait 1 s' -> #running)"
	<primitive: 'run.steps'>
]

{ #category : 'running' }
WebHMIActionRun >> isRunning [
	"Whether a step is still to come."
	^ self status = #running
]

{ #category : 'running' }
WebHMIActionRun >> cancel [
	"Stops me, unless I have ended. Finished steps stay done, and the onFailure: block does not run."
	"((WebHMIAction named: 'Pause') wait: 1 second; start) cancel status >>> #cancelled"
	<primitive: 'run.cancel'>
]

{ #category : 'comparing' }
WebHMIActionRun >> = other [
	^ other class = self class and: [ other id = id ]
]

{ #category : 'comparing' }
WebHMIActionRun >> hash [
	^ id hash
]

{ #category : 'printing' }
WebHMIActionRun >> printOn: aStream [
	super printOn: aStream.
	aStream << '(' << ([ self title , ', ' , self status ] on: NotFound do: [ 'not kept' ]) << ')'
]

{ #category : 'private' }
WebHMIActionRun >> performStep: index [
	"The server sends this. The step and my advance are one transaction."
	(self blockOfStep: index) ifNotNil: [ :block |
		block value.
		self finishStep: index ]
]

{ #category : 'private' }
WebHMIActionRun >> checkStep: index [
	"The server sends this, as a preview."
	| answer |
	answer := (self blockOfStep: index) ifNil: [ false ] ifNotNil: [ :block | block value ].
	(answer isKindOf: Boolean) ifFalse: [
		InvalidValue signal: 'A condition must answer true or false, not an instance of ' , answer class name , '.' ].
	^ answer
]

{ #category : 'private' }
WebHMIActionRun >> recover [
	"The server sends this after a failure."
	self takeFailureBlock ifNotNil: [ :block | block cull: self reason ]
]

{ #category : 'private' }
WebHMIActionRun >> blockOfStep: index [
	"Nil unless that step is due."
	<primitive: 'run.blockOfStep'>
]

{ #category : 'private' }
WebHMIActionRun >> finishStep: index [
	<primitive: 'run.finishStep'>
]

{ #category : 'private' }
WebHMIActionRun >> takeFailureBlock [
	"Nil unless it is due, which it no longer is afterwards."
	<primitive: 'run.takeFailureBlock'>
]

{ #category : 'private' }
WebHMIActionRun >> actionName [
	<primitive: 'run.actionName'>
]

{ #category : 'private' }
WebHMIActionRun >> setId: anInteger [
	id := anInteger
]
