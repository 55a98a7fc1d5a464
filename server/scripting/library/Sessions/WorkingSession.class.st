"
I stand for one run of the server, from boot to quit. Keep `SessionManager default currentSession` beside something that a restart makes void, and compare it with `==` later to tell whether there has been one.
"
Class {
	#name : #WorkingSession,
	#superclass : #Object,
	#instVars : [ 'id' ],
	#package : 'Sessions'
}

{ #category : 'instance creation' }
WorkingSession class >> id: aString [
	^ self new setId: aString
]

{ #category : 'accessing' }
WorkingSession >> id [
	^ id
]

{ #category : 'private' }
WorkingSession >> setId: aString [
	id := aString
]
