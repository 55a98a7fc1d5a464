"
I am one thing on the map: a router, a server, a workstation or whatever my type says.

Make me with `WebHMIElement new createElement:withType:`, and find me again with `named:` or among `elements`. I have an `elName`, an `elType`, a `state` that `switch` turns over, a `usage`, a place (`xPos:yPos:`), further properties (`at:put:`) and links (`linkTo:`, `neighbours`).

I stand for the map's own record, so a variable that holds me never goes out of date.

Which elements are busy:

	WebHMIElement elements select: [ :each | each usage > 50 ]

Add one, give it a property and switch it off:

	| pump |
	pump := WebHMIElement
		createElement: 'example-pump'
		withType: (WebHMIElementType named: 'pump').
	pump at: 'site' put: 'North'; switch.
	pump state >>> 'off'
"
Class {
	#name : #WebHMIElement,
	#superclass : #Object,
	#instVars : [
		'id'
	],
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIElement class >> elements [
	"A new Array of all elements."
	<primitive: 'elements.all'>
]

{ #category : 'accessing' }
WebHMIElement class >> named: aName [
	^ self named: aName ifAbsent: [ NotFound signal: (self explainAbsenceOf: aName) ]
]

{ #category : 'accessing' }
WebHMIElement class >> named: aName ifAbsent: aBlock [
	"(WebHMIElement named: 'nobody' ifAbsent: [ 0 ]) >>> 0"
	<primitive: 'elements.named'>
	^ aBlock value
]

{ #category : 'accessing' }
WebHMIElement class >> allNamed: names [
	^ names asArray collect: [ :each | self named: each ]
]

{ #category : 'accessing' }
WebHMIElement class >> elementFromCollection: aName [
	"(WebHMIElement elementFromCollection: 'nobody') >>> false"
	^ self named: aName ifAbsent: [ false ]
]

{ #category : 'accessing' }
WebHMIElement class >> withId: anId [
	^ self withId: anId ifAbsent: [ NotFound signal: 'No element has the id ', anId printString, '.' ]
]

{ #category : 'accessing' }
WebHMIElement class >> withId: anId ifAbsent: aBlock [
	<primitive: 'elements.withId'>
	^ aBlock value
]

{ #category : 'adding' }
WebHMIElement class >> createElement: aName withType: aType [
	^ self new createElement: aName withType: aType
]

{ #category : 'adding' }
WebHMIElement class >> Add: anElement [
	^ self add: anElement
]

{ #category : 'adding' }
WebHMIElement class >> add: anElement [
	"Creating an element has put it on the map already, so this only checks that it is there."
	^ self check: anElement
]

{ #category : 'adding' }
WebHMIElement class >> duplicateAll: someElements [
	"Copies them beside the originals, with the links among them, and answers the copies."
	<primitive: 'elements.duplicate'>
]

{ #category : 'removing' }
WebHMIElement class >> Remove: anElement [
	^ self remove: anElement
]

{ #category : 'removing' }
WebHMIElement class >> remove: anElement [
	^ (self check: anElement) remove
]

{ #category : 'removing' }
WebHMIElement class >> removeAll: someElements [
	someElements asArray do: [ :each | self remove: each ].
	^ someElements
]

{ #category : 'removing' }
WebHMIElement class >> RemoveByName: aName [
	^ self removeByName: aName
]

{ #category : 'removing' }
WebHMIElement class >> removeByName: aName [
	^ (self named: aName) remove
]

{ #category : 'private' }
WebHMIElement class >> check: anElement [
	<primitive: 'elements.check'>
]

{ #category : 'private' }
WebHMIElement class >> explainAbsenceOf: aName [
	<primitive: 'elements.explainAbsence'>
]

{ #category : 'adding and removing' }
WebHMIElement >> createElement: aName withType: aType [
	"Puts me on the map at a free spot, switched on and idle."
	"(WebHMIElement new createElement: 'r1' withType: WebHMIElementType router) state >>> 'on'"
	<primitive: 'element.create'>
]

{ #category : 'adding and removing' }
WebHMIElement >> duplicate [
	^ (WebHMIElement duplicateAll: { self }) first
]

{ #category : 'adding and removing' }
WebHMIElement >> remove [
	"My links go with me."
	<primitive: 'element.remove'>
]

{ #category : 'accessing' }
WebHMIElement >> id [
	^ id
]

{ #category : 'accessing' }
WebHMIElement >> elName [
	<primitive: 'element.name'>
]

{ #category : 'accessing' }
WebHMIElement >> elName: aName [
	<primitive: 'element.setName'>
]

{ #category : 'accessing' }
WebHMIElement >> elType [
	"A copy: to change my type, change the copy and give it back with elType:."
	<primitive: 'element.type'>
]

{ #category : 'accessing' }
WebHMIElement >> elType: aType [
	<primitive: 'element.setType'>
]

{ #category : 'accessing' }
WebHMIElement >> usage [
	<primitive: 'element.usage'>
]

{ #category : 'accessing' }
WebHMIElement >> usage: aPercentage [
	<primitive: 'element.setUsage'>
]

{ #category : 'state' }
WebHMIElement >> state [
	"'on' or 'off'."
	<primitive: 'element.state'>
]

{ #category : 'state' }
WebHMIElement >> state: aStringOrSymbol [
	<primitive: 'element.setState'>
]

{ #category : 'state' }
WebHMIElement >> switch [
	self state: (self isOn ifTrue: [ 'off' ] ifFalse: [ 'on' ])
]

{ #category : 'state' }
WebHMIElement >> isOn [
	^ self state = 'on'
]

{ #category : 'state' }
WebHMIElement >> isOff [
	^ self isOn not
]

{ #category : 'state' }
WebHMIElement >> isOnMap [
	^ (WebHMIElement withId: id ifAbsent: [ nil ]) notNil
]

{ #category : 'place' }
WebHMIElement >> widget [
	^ WebHMIWidget on: self
]

{ #category : 'place' }
WebHMIElement >> xPos [
	<primitive: 'element.x'>
]

{ #category : 'place' }
WebHMIElement >> xPos: x [
	self xPos: x yPos: self yPos
]

{ #category : 'place' }
WebHMIElement >> yPos [
	<primitive: 'element.y'>
]

{ #category : 'place' }
WebHMIElement >> yPos: y [
	self xPos: self xPos yPos: y
]

{ #category : 'place' }
WebHMIElement >> xPos: x yPos: y [
	"The centre of my icon. y grows downward."
	<primitive: 'element.move'>
]

{ #category : 'place' }
WebHMIElement >> position [
	^ self xPos @ self yPos
]

{ #category : 'place' }
WebHMIElement >> position: aPoint [
	self xPos: aPoint x yPos: aPoint y
]

{ #category : 'place' }
WebHMIElement >> moveBy: aPoint [
	self position: self position + aPoint
]

{ #category : 'place' }
WebHMIElement >> snapToGrid: aStep [
	self xPos: (self xPos roundTo: aStep) yPos: (self yPos roundTo: aStep)
]

{ #category : 'properties' }
WebHMIElement >> at: aKey [
	^ self at: aKey ifAbsent: [
		KeyNotFound signal: self elName printString, ' has no property ', aKey printString, '.' ]
]

{ #category : 'properties' }
WebHMIElement >> at: aKey ifAbsent: aBlock [
	<primitive: 'element.at'>
	^ aBlock value
]

{ #category : 'properties' }
WebHMIElement >> at: aKey put: aValue [
	"A number, a String or a Boolean; nil removes the property. A set point is sent to my device, and changes when that reads it back."
	<primitive: 'element.atPut'>
]

{ #category : 'properties' }
WebHMIElement >> includesKey: aKey [
	^ (self at: aKey ifAbsent: [ nil ]) notNil
]

{ #category : 'properties' }
WebHMIElement >> keys [
	<primitive: 'element.keys'>
]

{ #category : 'properties' }
WebHMIElement >> removeKey: aKey [
	| value |
	value := self at: aKey.
	self at: aKey put: nil.
	^ value
]

{ #category : 'links' }
WebHMIElement >> linkTo: anElement [
	"Answers a new link, even if we have one already."
	<primitive: 'element.linkTo'>
]

{ #category : 'links' }
WebHMIElement >> unlinkFrom: anElement [
	(self linksTo: anElement) do: [ :each | each remove ]
]

{ #category : 'links' }
WebHMIElement >> links [
	<primitive: 'element.links'>
]

{ #category : 'links' }
WebHMIElement >> linksTo: anElement [
	"In either direction."
	WebHMIElement check: anElement.
	^ self links select: [ :each | (each otherEnd: self) = anElement ]
]

{ #category : 'links' }
WebHMIElement >> neighbours [
	"Each once, however many links lead to it."
	| seen |
	seen := Set new.
	^ (self links collect: [ :each | each otherEnd: self ]) select: [ :each |
		(seen includes: each) not and: [ seen add: each. true ] ]
]

{ #category : 'announcing' }
WebHMIElement >> info [
	"Sends my whole description to every client."
	<primitive: 'element.info'>
]

{ #category : 'announcing' }
WebHMIElement >> info: aClient [
	"Sends my whole description to one of WebHMIServer clients."
	<primitive: 'element.infoTo'>
]

{ #category : 'comparing' }
WebHMIElement >> = other [
	^ self == other or: [ id notNil and: [ (other isKindOf: WebHMIElement) and: [ id = other id ] ] ]
]

{ #category : 'comparing' }
WebHMIElement >> hash [
	^ id hash
]

{ #category : 'printing' }
WebHMIElement >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self isOnMap ifTrue: [ aStream print: self elName ] ifFalse: [ aStream nextPutAll: 'not on the map' ].
	aStream nextPut: $)
]
