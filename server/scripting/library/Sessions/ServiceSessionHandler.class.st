"
I stand for one of the server's own services in SessionManager's lists, such as the store or the gateway. The server starts and stops it, and a plain save leaves it running.
"
Class {
	#name : #ServiceSessionHandler,
	#superclass : #AbstractSessionHandler,
	#instVars : [ 'id' ],
	#package : 'Sessions'
}

{ #category : 'instance creation' }
ServiceSessionHandler class >> forHandledId: anId [
	^ self new setId: anId
]

{ #category : 'accessing' }
ServiceSessionHandler >> handledId [
	^ id
]

{ #category : 'comparing' }
ServiceSessionHandler >> = other [
	^ self class == other class and: [ id = other handledId ]
]

{ #category : 'comparing' }
ServiceSessionHandler >> hash [
	^ id hash
]

{ #category : 'private' }
ServiceSessionHandler >> setId: aString [
	id := aString
]
