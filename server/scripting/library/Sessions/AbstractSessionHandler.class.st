"
I am told when the server boots, saves and quits. Make a subclass with `startup:` and `shutdown:`, and register an instance with SessionManager. For a class that only wants `startUp:` and `shutDown:`, ClassSessionHandler is ready made.
"
Class {
	#name : #AbstractSessionHandler,
	#superclass : #Object,
	#package : 'Sessions'
}

{ #category : 'instance creation' }
AbstractSessionHandler class >> forHandledId: anId [
	"Makes a handler anew when a crash came between its registration and the next save."
	^ self new
]

{ #category : 'accessing' }
AbstractSessionHandler >> handledId [
	"Two handlers with the same id cannot both be registered."
	^ self class name
]

{ #category : 'handling' }
AbstractSessionHandler >> startup: isBooting [
	"The argument is false after a plain save."
]

{ #category : 'handling' }
AbstractSessionHandler >> shutdown: isQuitting [
	"The argument is false before a plain save."
]

{ #category : 'printing' }
AbstractSessionHandler >> printOn: aStream [
	super printOn: aStream.
	aStream << '(' << self handledId << ')'
]
