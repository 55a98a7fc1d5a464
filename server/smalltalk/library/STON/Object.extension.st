Extension { #name : 'Object' }

{ #category : 'ston' }
Object class >> stonName [
	"The tag of instances in STON."
	"Point stonName >>> #Point"
	^ self name
]

{ #category : 'ston' }
Object class >> stonAllInstVarNames [
	"The slots that STON writes."
	^ self dataSlotNames
]

{ #category : 'ston' }
Object class >> fromSton: reader [
	"Reads an instance's list or map; the tag is read already."
	self isMadeOfUserSlots ifTrue: [ ^ self new fromSton: reader; yourself ].
	^ reader isAtMap ifTrue: [ self newFromSlots: reader parseSlots ] ifFalse: [ self newFromParts: reader parseElements ]
]

{ #category : 'ston' }
Object >> fromSton: reader [
	reader parseNamedInstVarsFor: self
]

{ #category : 'ston' }
Object >> stonOn: writer [
	"STON toString: Object new >>> 'Object{}'"
	writer writeObject: self
]

{ #category : 'ston' }
Object >> stonShouldWriteNilInstVars [
	^ false
]

{ #category : 'ston' }
Object >> stonPostReferenceResolution [
	"Sent to each object of a text that has references, once they all are resolved."
]

{ #category : 'ston' }
Object >> isStonReference [
	^ false
]
