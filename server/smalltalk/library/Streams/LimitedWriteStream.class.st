"
A WriteStream that runs a block once it holds enough, so that printing a huge object can stop early.

Set it up with limit:whenFull:, or use streamContents:limitedTo:.
"
Class {
	#name : 'LimitedWriteStream',
	#superclass : 'WriteStream',
	#instVars : [ 'limit', 'fullBlock' ],
	#package : 'Streams'
}

{ #category : 'initialization' }
LimitedWriteStream >> limit: count whenFull: aBlock [
	limit := count.
	fullBlock := aBlock
]

{ #category : 'writing' }
LimitedWriteStream >> nextPut: anObject [
	super nextPut: anObject.
	self checkLimit.
	^ anObject
]

{ #category : 'writing' }
LimitedWriteStream >> nextPutAll: aCollection [
	super nextPutAll: aCollection.
	self checkLimit.
	^ aCollection
]

{ #category : 'private' }
LimitedWriteStream >> checkLimit [
	position >= limit ifTrue: [ fullBlock value ]
]
