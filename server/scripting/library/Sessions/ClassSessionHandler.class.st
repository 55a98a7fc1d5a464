"
I send a class `startUp:` and `shutDown:`. Make me with `forClassNamed:`, and register me with SessionManager.
"
Class {
	#name : #ClassSessionHandler,
	#superclass : #AbstractSessionHandler,
	#instVars : [ 'className' ],
	#package : 'Sessions'
}

{ #category : 'instance creation' }
ClassSessionHandler class >> forClassNamed: aString [
	"(ClassSessionHandler forClassNamed: 'Point') handledId >>> #Point"
	^ self new setClassName: aString asSymbol
]

{ #category : 'instance creation' }
ClassSessionHandler class >> forHandledId: anId [
	^ self forClassNamed: anId
]

{ #category : 'accessing' }
ClassSessionHandler >> handledId [
	^ className
]

{ #category : 'accessing' }
ClassSessionHandler >> registeredClass [
	^ Smalltalk at: className ifAbsent: [
		NotFound signal: 'No class is named ' , className , '. Define it, or send SessionManager default unregisterClassNamed: ' , className printString , '.' ]
]

{ #category : 'handling' }
ClassSessionHandler >> startup: isBooting [
	self registeredClass startUp: isBooting
]

{ #category : 'handling' }
ClassSessionHandler >> shutdown: isQuitting [
	self registeredClass shutDown: isQuitting
]

{ #category : 'private' }
ClassSessionHandler >> setClassName: aSymbol [
	className := aSymbol
]
