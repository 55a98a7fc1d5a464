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
	self nextPutAll: { aCharacter }.
	^ aCharacter
]

{ #category : 'writing' }
TranscriptStream >> nextPutAll: characters [
	<primitive: 'TranscriptStream.nextPutAll:'>
	self nextPutAll: (String withAll: (self checkedElements: characters)).
	^ characters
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

{ #category : 'compatibility' }
TranscriptStream >> open [
	"Pharo's scripts often start with open or clear. This log has no window, and is shared."
]

{ #category : 'compatibility' }
TranscriptStream >> clear [
	"Does nothing, as open explains."
]

{ #category : 'compatibility' }
TranscriptStream >> endEntry [
	self flush
]

{ #category : 'testing' }
TranscriptStream >> isText [
	^ true
]

{ #category : 'printing' }
TranscriptStream >> printOn: aStream [
	"Transcript printString >>> 'Transcript'"
	aStream nextPutAll: 'Transcript'
]
