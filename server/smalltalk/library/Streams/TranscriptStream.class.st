"
The class of Transcript, the log to which scripts write for people to read.

Use show:, showCr: and cr, or anything else that a Stream offers.
"
Class {
	#name : 'TranscriptStream',
	#superclass : 'Stream',
	#package : 'Streams'
}

{ #category : 'writing' }
TranscriptStream >> nextPut: aCharacter [
	self nextPutAll: aCharacter asString.
	^ aCharacter
]

{ #category : 'writing' }
TranscriptStream >> nextPutAll: aString [
	<primitive: 'TranscriptStream.nextPutAll:'>
]

{ #category : 'writing' }
TranscriptStream >> show: anObject [
	self nextPutAll: anObject asString
]

{ #category : 'writing' }
TranscriptStream >> showCr: anObject [
	self show: anObject; cr
]

{ #category : 'writing' }
TranscriptStream >> crShow: anObject [
	self cr; show: anObject
]

{ #category : 'writing' }
TranscriptStream >> traceCr: anObject [
	self showCr: anObject
]

{ #category : 'testing' }
TranscriptStream >> isText [
	^ true
]

{ #category : 'printing' }
TranscriptStream >> printOn: aStream [
	aStream nextPutAll: 'Transcript'
]
