"
I remember who changed which class or method, and when. I keep the latest 10,000 changes, or fewer if they are large.

Send my class `entries` or `entriesFor:` for instances of WebHMIChange. `revert:` takes changes back and `reapply:` makes them again; each takes an entry, its id, or a collection of either. Both are logged like any other change, so they can be reverted in turn. If one part cannot be done, the whole script fails.
"
Class {
	#name : #WebHMIChangeLog,
	#superclass : #Object,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIChangeLog class >> entries [
	"Oldest first. A script's own changes are logged once it has committed."
	^ self ids collect: [ :each | WebHMIChange new setId: each ]
]

{ #category : 'accessing' }
WebHMIChangeLog class >> entriesFor: target [
	"The changes to a class's definition, or to a method named as in 'Pump>>start' or 'Pump class>>named:'."
	"(WebHMIChangeLog entriesFor: 'Never>>changed') >>> #()"
	^ self entries select: [ :each | each target = target asString ]
]

{ #category : 'replaying' }
WebHMIChangeLog class >> revert: changes [
	"Takes the changes back, newest first. If that overwrites a later change, the Transcript says so."
	self tell: (self revertIds: (self idsOf: changes))
]

{ #category : 'replaying' }
WebHMIChangeLog class >> reapply: changes [
	"Makes the changes again, in an order that works: superclasses, subclasses, then methods."
	self tell: (self reapplyIds: (self idsOf: changes))
]

{ #category : 'private' }
WebHMIChangeLog class >> ids [
	<primitive: 'changeLog.ids'>
]

{ #category : 'private' }
WebHMIChangeLog class >> idsOf: changes [
	(changes isCollection and: [ changes isString not ]) ifFalse: [ ^ self idsOf: { changes } ].
	^ changes asArray collect: [ :each | (each isKindOf: WebHMIChange) ifTrue: [ each id ] ifFalse: [ each ] ]
]

{ #category : 'private' }
WebHMIChangeLog class >> revertIds: ids [
	<primitive: 'changeLog.revert'>
]

{ #category : 'private' }
WebHMIChangeLog class >> reapplyIds: ids [
	<primitive: 'changeLog.reapply'>
]

{ #category : 'private' }
WebHMIChangeLog class >> tell: warningOrNil [
	warningOrNil ifNotNil: [ Transcript show: warningOrNil; cr ]
]
