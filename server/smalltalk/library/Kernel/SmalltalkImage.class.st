"
The class of Smalltalk, which holds the globals: every class, and whatever scripts put there for all users.

Use at:, at:put:, at:ifAbsent:, includesKey:, removeKey: and allClasses.
"
Class {
	#name : 'SmalltalkImage',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SmalltalkImage >> globals [
	^ self
]

{ #category : 'accessing' }
SmalltalkImage >> at: name [
	"Smalltalk at: #Point >>> Point"
	^ self at: name ifAbsent: [ KeyNotFound signalFor: name ]
]

{ #category : 'accessing' }
SmalltalkImage >> at: name ifAbsent: aBlock [
	<primitive: 'SmalltalkImage.at:ifAbsent:'>
	^ aBlock value
]

{ #category : 'accessing' }
SmalltalkImage >> at: name put: anObject [
	<primitive: 'SmalltalkImage.at:put:'>
]

{ #category : 'accessing' }
SmalltalkImage >> includesKey: name [
	"Smalltalk includesKey: #Nowhere >>> false"
	self at: name ifAbsent: [ ^ false ].
	^ true
]

{ #category : 'accessing' }
SmalltalkImage >> removeKey: name [
	| removed |
	removed := self at: name.
	self forget: name.
	^ removed
]

{ #category : 'accessing' }
SmalltalkImage >> keys [
	<primitive: 'SmalltalkImage.keys'>
]

{ #category : 'accessing' }
SmalltalkImage >> allClasses [
	<primitive: 'SmalltalkImage.allClasses'>
]

{ #category : 'accessing' }
SmalltalkImage >> millisecondClockValue [
	"Milliseconds since some fixed moment, for measuring how long something takes."
	<primitive: 'SmalltalkImage.millisecondClockValue'>
]

{ #category : 'printing' }
SmalltalkImage >> printOn: aStream [
	aStream nextPutAll: 'Smalltalk'
]

{ #category : 'private' }
SmalltalkImage >> forget: name [
	<primitive: 'SmalltalkImage.forget:'>
]
