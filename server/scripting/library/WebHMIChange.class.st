"
I am one entry of WebHMIChangeLog: a class or method was added, changed, renamed or removed.

Ask me for my `target`, `summary`, `user`, `time`, `oldSource` and `newSource`, or send me `revert` or `reapply`. Once the log has dropped me, these signal NotFound.
"
Class {
	#name : #WebHMIChange,
	#superclass : #Object,
	#instVars : [
		'id'
	],
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIChange >> id [
	"Later changes have higher ids."
	^ id
]

{ #category : 'accessing' }
WebHMIChange >> target [
	"Such as 'Pump', 'Pump>>start' or 'Pump class>>named:'."
	<primitive: 'change.target'>
]

{ #category : 'accessing' }
WebHMIChange >> summary [
	"What happened, such as 'added' or 'renamed from Pump'."
	<primitive: 'change.summary'>
]

{ #category : 'accessing' }
WebHMIChange >> user [
	"The name of whoever sent the script."
	<primitive: 'change.user'>
]

{ #category : 'accessing' }
WebHMIChange >> time [
	"A DateAndTime."
	^ DateAndTime fromUnixTime: self milliseconds / 1000
]

{ #category : 'accessing' }
WebHMIChange >> oldSource [
	"Nil if the class or method was added."
	<primitive: 'change.oldSource'>
]

{ #category : 'accessing' }
WebHMIChange >> newSource [
	"Nil if the class or method was removed."
	<primitive: 'change.newSource'>
]

{ #category : 'replaying' }
WebHMIChange >> revert [
	"Takes me back."
	WebHMIChangeLog revert: self
]

{ #category : 'replaying' }
WebHMIChange >> reapply [
	"Makes me again."
	WebHMIChangeLog reapply: self
]

{ #category : 'comparing' }
WebHMIChange >> = other [
	^ other class = self class and: [ other id = id ]
]

{ #category : 'comparing' }
WebHMIChange >> hash [
	^ id hash
]

{ #category : 'printing' }
WebHMIChange >> printOn: aStream [
	id ifNil: [ ^ super printOn: aStream ].
	aStream << ([ self target , ' ' , self summary , ' by ' , self user ]
		on: NotFound
		do: [ 'a change that the log has dropped' ])
]

{ #category : 'private' }
WebHMIChange >> setId: anInteger [
	id := anInteger
]

{ #category : 'private' }
WebHMIChange >> milliseconds [
	<primitive: 'change.milliseconds'>
]
