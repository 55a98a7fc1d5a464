"
The stream on which a collection prints its elements. It passes everything on to the real stream, and knows
which collections are still being printed, so that one which contains itself comes to an end.

Collection>>printOn: makes one with on: and sends enter:during:. Scripts have no need to.
"
Class {
	#name : 'CollectionPrinter',
	#superclass : 'Stream',
	#instVars : [ 'stream', 'unfinished', 'notations' ],
	#package : 'Collections-Printing'
}

{ #category : 'instance creation' }
CollectionPrinter class >> on: aStream [
	"Nested collections share the outermost one's printer."
	^ aStream class == self ifTrue: [ aStream ] ifFalse: [ self basicNew setStream: aStream ]
]

{ #category : 'printing' }
CollectionPrinter >> enter: aCollection during: aBlock [
	"(Array new: 1) in: [ :loop | loop at: 1 put: loop; printString ] >>> 'an Array(an Array(...))'"
	(unfinished includes: aCollection) ifTrue: [ ^ self nextPutAll: '(...)' ].
	unfinished add: aCollection.
	aBlock value: self.
	unfinished remove: aCollection
]

{ #category : 'printing' }
CollectionPrinter >> notationOf: anArray [
	^ anArray notationAmong: notations
]

{ #category : 'writing' }
CollectionPrinter >> nextPut: aCharacter [
	^ stream nextPut: aCharacter
]

{ #category : 'writing' }
CollectionPrinter >> nextPutAll: aString [
	^ stream nextPutAll: aString
]

{ #category : 'writing' }
CollectionPrinter >> isText [
	^ stream isText
]

{ #category : 'writing' }
CollectionPrinter >> doesNotUnderstand: aMessage [
	"An element's printOn: may use more of the real stream, such as skip:."
	^ stream perform: aMessage selector withArguments: aMessage arguments
]

{ #category : 'private' }
CollectionPrinter >> setStream: aStream [
	stream := aStream.
	unfinished := IdentitySet new.
	notations := IdentityDictionary new
]
