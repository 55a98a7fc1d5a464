"
No handler took an exception whose defaultAction is to end the script. A handler for this is the last chance.

Read the original with exception.
"
Class {
	#name : 'UnhandledError',
	#superclass : 'Exception',
	#instVars : [ 'exception' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
UnhandledError class >> signalForException: anException [
	^ self new exception: anException; signal
]

{ #category : 'signalling' }
UnhandledError >> defaultAction [
	self exception endScriptSaying: self exception reportText
]

{ #category : 'signalling' }
UnhandledError >> isResumable [
	^ false
]

{ #category : 'accessing' }
UnhandledError >> exception [
	"[ Warning signal: 'Low' ] on: UnhandledError do: [ :error | error exception messageText ] >>> 'Low'"
	^ exception ifNil: [ self ]
]

{ #category : 'accessing' }
UnhandledError >> exception: anException [
	exception := anException
]
