"
Builds a string or another sequence piece by piece, without copying it at each step.

Make one with WriteStream on: String new, write as Stream describes, and ask for contents. String
streamContents: does all three.
"
Class {
	#name : 'WriteStream',
	#superclass : 'Stream',
	#instVars : [ 'collection', 'written' ],
	#package : 'Streams'
}

{ #category : 'instance creation' }
WriteStream class >> on: aCollection [
	"The collection only says which kind the contents will be."
	^ self basicNew setCollection: aCollection
]

{ #category : 'instance creation' }
WriteStream class >> with: aCollection [
	"(WriteStream with: 'a') nextPut: $b; contents >>> 'ab'"
	^ (self on: aCollection) nextPutAll: aCollection; yourself
]

{ #category : 'writing' }
WriteStream >> nextPut: anObject [
	written append: anObject.
	^ anObject
]

{ #category : 'writing' }
WriteStream >> nextPutAll: aCollection [
	aCollection isCollection ifFalse: [
		^ self error:
			'nextPutAll: takes a collection, not ' , aCollection shortPrintString , '. Use print: or <<.' ].
	written appendAll: aCollection.
	^ aCollection
]

{ #category : 'accessing' }
WriteStream >> contents [
	^ self isText ifTrue: [ written copy ] ifFalse: [ collection copyHolding: written asArray ]
]

{ #category : 'accessing' }
WriteStream >> size [
	^ written size
]

{ #category : 'positioning' }
WriteStream >> position [
	^ written size
]

{ #category : 'positioning' }
WriteStream >> position: count [
	"Drops whatever was written after that many elements."
	| kept |
	kept := self contents first: count.
	self reset; nextPutAll: kept
]

{ #category : 'positioning' }
WriteStream >> skip: count [
	"(WriteStream with: 'a, ') skip: -2; contents >>> 'a'"
	self position: self position + count
]

{ #category : 'positioning' }
WriteStream >> reset [
	written := self isText ifTrue: [ String new ] ifFalse: [ OrderedStorage new ]
]

{ #category : 'testing' }
WriteStream >> isEmpty [
	^ written size = 0
]

{ #category : 'testing' }
WriteStream >> isText [
	^ collection isString
]

{ #category : 'private' }
WriteStream >> setCollection: aCollection [
	collection := aCollection.
	self reset
]
