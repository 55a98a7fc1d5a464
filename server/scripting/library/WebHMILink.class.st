"
I join two elements, `from` and `to`, and carry a usage each way.

An element makes me with `linkTo:`; `WebHMILink withId:` finds me again. Ask me `usageFrom:` an end, and give me a `label:` and a `capacity:`. Two elements can have several links, and a link can join an element to itself.

	| a b link |
	a := WebHMIElement createElement: 'example-a' withType: WebHMIElementType router.
	b := WebHMIElement createElement: 'example-b' withType: WebHMIElementType server.
	link := a linkTo: b.
	link label: 'uplink'; usageFrom: a put: 40.
	(link otherEnd: a) elName >>> 'example-b'
"
Class {
	#name : #WebHMILink,
	#superclass : #Object,
	#instVars : [
		'id'
	],
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMILink class >> links [
	"A new Array of all links."
	<primitive: 'links.all'>
]

{ #category : 'accessing' }
WebHMILink class >> withId: anId [
	^ self withId: anId ifAbsent: [ NotFound signal: 'No link has the id ', anId printString, '.' ]
]

{ #category : 'accessing' }
WebHMILink class >> withId: anId ifAbsent: aBlock [
	"(WebHMILink withId: 0 ifAbsent: [ #none ]) >>> #none"
	<primitive: 'links.withId'>
	^ aBlock value
]

{ #category : 'accessing' }
WebHMILink >> id [
	^ id
]

{ #category : 'accessing' }
WebHMILink >> from [
	<primitive: 'link.from'>
]

{ #category : 'accessing' }
WebHMILink >> to [
	<primitive: 'link.to'>
]

{ #category : 'accessing' }
WebHMILink >> otherEnd: anElement [
	^ self from = anElement ifTrue: [ self to ] ifFalse: [ self from ]
]

{ #category : 'accessing' }
WebHMILink >> label [
	<primitive: 'link.label'>
]

{ #category : 'accessing' }
WebHMILink >> label: aString [
	<primitive: 'link.setLabel'>
]

{ #category : 'accessing' }
WebHMILink >> capacity [
	"Bits a second, or nil where that is not known."
	<primitive: 'link.capacity'>
]

{ #category : 'accessing' }
WebHMILink >> capacity: bitsASecond [
	<primitive: 'link.setCapacity'>
]

{ #category : 'accessing' }
WebHMILink >> usageFrom: anEnd [
	"The percentage that the traffic leaving this end takes."
	<primitive: 'link.usageFrom'>
]

{ #category : 'accessing' }
WebHMILink >> usageFrom: anEnd put: aPercentage [
	<primitive: 'link.setUsageFrom'>
]

{ #category : 'accessing' }
WebHMILink >> isOnMap [
	^ (WebHMILink withId: id ifAbsent: [ nil ]) notNil
]

{ #category : 'removing' }
WebHMILink >> remove [
	<primitive: 'link.remove'>
]

{ #category : 'comparing' }
WebHMILink >> = other [
	^ (other isKindOf: WebHMILink) and: [ id = other id ]
]

{ #category : 'comparing' }
WebHMILink >> hash [
	^ id hash
]

{ #category : 'printing' }
WebHMILink >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self isOnMap
		ifTrue: [ aStream print: self from elName; nextPutAll: ' to '; print: self to elName ]
		ifFalse: [ aStream nextPutAll: 'not on the map' ].
	aStream nextPut: $)
]
