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
	^ self at: name ifAbsent: [ KeyNotFound signalFor: name in: self ]
]

{ #category : 'accessing' }
SmalltalkImage >> at: name ifAbsent: aBlock [
	<primitive: 'SmalltalkImage.at:ifAbsent:'>
	^ aBlock value
]

{ #category : 'accessing' }
SmalltalkImage >> at: name put: anObject [
	"Smalltalk at: #HighWater put: 80. Smalltalk removeKey: #HighWater >>> 80"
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
	^ self removeKey: name ifAbsent: [ KeyNotFound signalFor: name in: self ]
]

{ #category : 'accessing' }
SmalltalkImage >> keys [
	<primitive: 'SmalltalkImage.keys'>
]

{ #category : 'classes' }
SmalltalkImage >> allClasses [
	"Smalltalk allClasses includes: Point >>> true"
	<primitive: 'SmalltalkImage.allClasses'>
]

{ #category : 'classes' }
SmalltalkImage >> allClassesDo: aBlock [
	self allClasses do: aBlock
]

{ #category : 'classes' }
SmalltalkImage >> allMethods [
	"Smalltalk allMethods includes: Point class >> #x:y: >>> true"
	^ self allClasses flatCollect: [ :each | each methods , each class methods ]
]

{ #category : 'accessing' }
SmalltalkImage >> version [
	"Smalltalk version beginsWith: 'WebHMI ' >>> true"
	<primitive: 'SmalltalkImage.version'>
]

{ #category : 'classes' }
SmalltalkImage >> classNames [
	"Smalltalk classNames includes: #Transcript >>> false"
	^ self allClasses collect: #name
]

{ #category : 'classes' }
SmalltalkImage >> classNamed: name [
	"Smalltalk classNamed: 'Point' >>> Point"
	^ self at: name ifPresent: [ :global | global isClass ifTrue: [ global ] ]
]

{ #category : 'classes' }
SmalltalkImage >> hasClassNamed: name [
	"Smalltalk hasClassNamed: 'Transcript' >>> false"
	^ (self classNamed: name) notNil
]

{ #category : 'classes' }
SmalltalkImage >> removeClassNamed: name [
	(self classNamed: name) ifNotNil: #removeFromSystem
]

{ #category : 'accessing' }
SmalltalkImage >> millisecondClockValue [
	"Milliseconds since some fixed moment, for measuring how long something takes."
	<primitive: 'SmalltalkImage.millisecondClockValue'>
]

{ #category : 'accessing' }
SmalltalkImage >> at: name ifPresent: aBlock [
	"Smalltalk at: #Point ifPresent: #name >>> #Point"
	^ self at: name ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'accessing' }
SmalltalkImage >> at: name ifPresent: presentBlock ifAbsent: absentBlock [
	"Smalltalk at: #Nowhere ifPresent: [ 1 ] ifAbsent: [ 2 ] >>> 2"
	^ presentBlock cull: (self at: name ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
SmalltalkImage >> at: name ifAbsentPut: aBlock [
	"Smalltalk at: #Point ifAbsentPut: [ 1 ] >>> Point"
	^ self at: name ifAbsent: [ self at: name put: aBlock value ]
]

{ #category : 'accessing' }
SmalltalkImage >> removeKey: name ifAbsent: aBlock [
	"Smalltalk removeKey: #Nowhere ifAbsent: [ 0 ] >>> 0"
	| removed |
	removed := self at: name ifAbsent: [ ^ aBlock value ].
	self forget: name.
	^ removed
]

{ #category : 'accessing' }
SmalltalkImage >> compiler [
	"Smalltalk compiler evaluate: '6 * 7' >>> 42"
	^ Compiler new
]

{ #category : 'printing' }
SmalltalkImage >> printOn: aStream [
	aStream nextPutAll: 'Smalltalk'
]

{ #category : 'private' }
SmalltalkImage >> forget: name [
	<primitive: 'SmalltalkImage.forget:'>
]

{ #category : 'left out' }
SmalltalkImage >> garbageCollect [
	"Memory is reclaimed without being asked for."
]
