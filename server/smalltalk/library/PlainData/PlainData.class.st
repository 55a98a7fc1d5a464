"
The one rule for which classes may pass through text. STON, object literals, asObject and asObjectOf: all ask
here, so text can never name a block, a method, a stream, an exception or a handle on the map.

A library class is plain data only if it is listed, and a user's class if its nearest library ancestor is.
Use includes:, check: and classNamed:.
"
Class {
	#name : 'PlainData',
	#superclass : 'Object',
	#package : 'PlainData'
}

{ #category : 'testing' }
PlainData class >> includes: aClass [
	"PlainData includes: Point >>> true"
	"PlainData includes: BlockClosure >>> false"
	| name |
	name := aClass libraryAncestor name.
	^ (self concreteNames identityIncludes: name) or: [ self abstractNames identityIncludes: name ]
]

{ #category : 'testing' }
PlainData class >> isAbstract: aClass [
	"Text may mention such a class, but not make an instance of it."
	"PlainData isAbstract: Collection >>> true"
	^ self abstractNames identityIncludes: aClass name
]

{ #category : 'checking' }
PlainData class >> check: aClass [
	"Answers the class, if it is plain data."
	(self includes: aClass) ifFalse: [
		self error: aClass name , ' is not plain data, so it cannot be written as text or read from it.' ].
	^ aClass
]

{ #category : 'checking' }
PlainData class >> checkInstancesOf: aClass [
	"Answers the class, if text may make its instances."
	(self isAbstract: aClass) ifTrue: [ self error: aClass name , ' is abstract. Name one of its subclasses.' ].
	^ self check: aClass
]

{ #category : 'checking' }
PlainData class >> check: anObject is: aClass [
	"Answers the object, if it is of that kind."
	"PlainData check: 3 is: Number >>> 3"
	(anObject isKindOf: aClass) ifTrue: [ ^ anObject ].
	^ self error: 'Expected ' , aClass name withArticle , ', but got ' , (self describe: anObject) , '.'
]

{ #category : 'checking' }
PlainData class >> check: parts count: count for: aClass [
	parts size = count ifTrue: [ ^ parts ].
	^ self error: ('{1} takes {2} {3}, but got {4}.'
		format: { aClass name. count. count = 1 ifTrue: [ 'value' ] ifFalse: [ 'values' ]. parts size })
]

{ #category : 'checking' }
PlainData class >> checkDepth: depth [
	depth > self nestingLimit ifTrue: [
		self error: 'The objects nest more than ' , self nestingLimit printString , ' levels deep.' ]
]

{ #category : 'accessing' }
PlainData class >> classNamed: name [
	"PlainData classNamed: 'Point' >>> Point"
	^ self check: (self anyClassNamed: name ifAbsent: [ self error: 'No class is named ' , name , '.' ])
]

{ #category : 'accessing' }
PlainData class >> anyClassNamed: name ifAbsent: aBlock [
	| found |
	found := Smalltalk at: (self check: name is: String) asSymbol ifAbsent: [ nil ].
	^ (found isClass and: [ found name = name asSymbol ]) ifTrue: [ found ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
PlainData class >> nestingLimit [
	<primitive: 'PlainData class.nestingLimit'>
]

{ #category : 'private' }
PlainData class >> concreteNames [
	^ #( Object Value Point Association Array Dictionary OrderedCollection Set Bag Interval SortedCollection
	     OrderedDictionary IdentityDictionary OrderedIdentityDictionary IdentitySet IdentityBag ByteArray LinkedList Stack
	     String Symbol Character Rectangle DateAndTime Duration Date Time UndefinedObject True False
	     SmallInteger LargePositiveInteger LargeNegativeInteger Float Fraction ScaledDecimal Class Metaclass )
]

{ #category : 'private' }
PlainData class >> abstractNames [
	^ #( Boolean Magnitude Number Integer Collection SequenceableCollection ArrayedCollection HashedCollection )
]

{ #category : 'private' }
PlainData class >> describe: anObject [
	"Only what has no parts is printed: what comes from text may hold itself."
	^ (anObject isNumber or: [ anObject isString or: [ anObject isNil ] ])
		ifTrue: [ anObject shortPrintString ]
		ifFalse: [ anObject className withArticle ]
]
