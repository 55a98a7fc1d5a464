"
Something out of the ordinary, which code signals and a handler further out deals with.

Raise one with signal or signal:, and handle it with a block's on:do:. A handler reads messageText, and ends
with return:, retry, resume: or pass; if it just ends, on:do: answers its value. An exception that nothing
handles ends the script.
"
Class {
	#name : 'Exception',
	#superclass : 'Object',
	#instVars : [ 'messageText' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
Exception class >> signal [
	^ self new signal
]

{ #category : 'signalling' }
Exception class >> signal: aString [
	^ self new signal: aString
]

{ #category : 'handling' }
Exception class >> handles: anException [
	^ anException isKindOf: self
]

{ #category : 'handling' }
Exception class >> , exceptions [
	"[ #() first ] on: ZeroDivide , SubscriptOutOfBounds do: [ 0 ] >>> 0"
	^ ExceptionSet new , self , exceptions
]

{ #category : 'signalling' }
Exception >> signal [
	<primitive: 'Exception.signal'>
	^ self defaultAction
]

{ #category : 'signalling' }
Exception >> signal: aString [
	^ self messageText: aString; signal
]

{ #category : 'signalling' }
Exception >> defaultAction [
	"What happens when no handler takes the exception."
	self endScriptSaying: (self messageText ifEmpty: [ self description ])
]

{ #category : 'signalling' }
Exception >> isResumable [
	^ true
]

{ #category : 'accessing' }
Exception >> messageText [
	"[ self error: 'Too hot' ] on: Error do: #messageText >>> 'Too hot'"
	^ messageText ifNil: [ self standardMessageText ]
]

{ #category : 'accessing' }
Exception >> messageText: aString [
	messageText := aString ifNotNil: [ aString asString ]
]

{ #category : 'accessing' }
Exception >> standardMessageText [
	"The text when none was given."
	^ String new
]

{ #category : 'accessing' }
Exception >> description [
	"(Error new messageText: 'Too hot') description >>> 'Error: Too hot'"
	^ self messageText ifEmpty: [ self className ] ifNotEmpty: [ :text | self className , ': ' , text ]
]

{ #category : 'handling' }
Exception >> return: anObject [
	"Leaves on:do: with a value."
	<primitive: 'Exception.return:'>
]

{ #category : 'handling' }
Exception >> return [
	self return: nil
]

{ #category : 'handling' }
Exception >> retry [
	"Runs the protected block again."
	<primitive: 'Exception.retry'>
]

{ #category : 'handling' }
Exception >> retryUsing: aBlock [
	"[ 1 / 0 ] on: Error do: [ :error | error retryUsing: [ 5 ] ] >>> 5"
	<primitive: 'Exception.retryUsing:'>
]

{ #category : 'handling' }
Exception >> resume: anObject [
	"Goes on after the signal, which answers the argument."
	"[ (Warning signal: 'Low') + 1 ] on: Warning do: [ :warning | warning resume: 2 ] >>> 3"
	self isResumable ifFalse: [
		IllegalResumeAttempt signal: self className , ' cannot be resumed. Use return: or retry.' ].
	self resumeUnchecked: anObject
]

{ #category : 'handling' }
Exception >> resume [
	self resume: nil
]

{ #category : 'handling' }
Exception >> outer [
	"Asks the handlers further out, and comes back here if one resumes."
	^ self signal
]

{ #category : 'handling' }
Exception >> pass [
	"Leaves the exception to the handlers further out."
	self resumeUnchecked: self outer
]

{ #category : 'handling' }
Exception >> resignalAs: anException [
	self resumeUnchecked: anException signal
]

{ #category : 'printing' }
Exception >> printOn: aStream [
	aStream nextPutAll: self description
]

{ #category : 'private' }
Exception >> resumeUnchecked: anObject [
	<primitive: 'Exception.resumeUnchecked:'>
]

{ #category : 'private' }
Exception >> endScriptSaying: aString [
	<primitive: 'Exception.endScriptSaying:'>
]
