"
The stream on which an object with parts stores itself. It knows what it is inside of, and so refuses a cycle.

storeOn: methods get one from storeOn:parts:, and write each part with store:.
"
Class {
	#name : 'StoreStream',
	#superclass : 'WriteStream',
	#instVars : [ 'path' ],
	#package : 'Storing'
}

{ #category : 'instance creation' }
StoreStream class >> new [
	^ self on: String new
]

{ #category : 'storing' }
StoreStream >> path [
	^ path ifNil: [ path := ObjectPath new ]
]

{ #category : 'storing' }
StoreStream >> store: left operator: selector store: right [
	"A space keeps the operator apart from a binary symbol before it and a minus sign after it."
	self store: left.
	(left isSymbol and: [ left isBinary ]) ifTrue: [ self space ].
	self nextPutAll: selector.
	(right isNumber and: [ right storeString first = $- ]) ifTrue: [ self space ].
	self store: right
]

{ #category : 'storing' }
StoreStream >> cascade: aCollection each: aBlock [
	"One message for each element, and then yourself."
	aCollection do: [ :each |
		self space.
		aBlock value: each.
		self nextPut: $; ].
	aCollection isEmpty ifFalse: [ self nextPutAll: ' yourself' ]
]
