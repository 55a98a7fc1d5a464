"
Something out of the ordinary, which code signals and a handler further out deals with.

Raise one with signal or signal:, and handle it with a block's on:do:. A handler reads messageText, and ends
with return:, retry, resume: or pass; if it just ends, on:do: answers its value. An exception that nothing
handles ends the script.
"
Class {
	#name : 'Exception',
	#superclass : 'Object',
	#instVars : [ 'messageText', 'tag' ],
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

{ #category : 'signalling' }
Exception class >> signal: aString withTag: anObject [
	"[ Error signal: 'Too hot' withTag: 7 ] on: Error do: #tag >>> 7"
	^ self new tag: anObject; signal: aString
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

{ #category : 'handling' }
Exception class >> - exceptions [
	"[ [ 1 / 0 ] on: Error - ZeroDivide do: [ 1 ] ] on: Error do: [ 2 ] >>> 2"
	^ ExceptionSet new , self - exceptions
]

{ #category : 'signalling' }
Exception >> signal [
	"[ Error new signal. 1 ] on: Error do: [ 2 ] >>> 2"
	<primitive: 'Exception.signal'>
	^ self defaultAction
]

{ #category : 'signalling' }
Exception >> signal: aString [
	"[ Error new signal: 'Dry' ] on: Error do: #messageText >>> 'Dry'"
	^ self messageText: aString; signal
]

{ #category : 'signalling' }
Exception >> defaultAction [
	"What happens when no handler takes the exception."
	^ UnhandledError signalForException: self
]

{ #category : 'signalling' }
Exception >> isResumable [
	"Warning new isResumable >>> true"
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
	"Error new description >>> 'Error'"
	| text |
	text := self messageText.
	^ text isEmptyOrNil ifTrue: [ self className ] ifFalse: [ self className , ': ' , text ]
]

{ #category : 'accessing' }
Exception >> reportText [
	"What the report says if the exception ends a script. Some classes give advice here."
	| text |
	text := self messageText.
	^ (text isEmptyOrNil ifTrue: [ self description ] ifFalse: [ text ]) asString
]

{ #category : 'accessing' }
Exception >> tag [
	^ tag ifNil: [ self messageText ]
]

{ #category : 'accessing' }
Exception >> tag: anObject [
	tag := anObject
]

{ #category : 'handling' }
Exception >> return: anObject [
	"Leaves on:do: with a value."
	"[ 1 / 0 ] on: Error do: [ :error | error return: 4. 5 ] >>> 4"
	<primitive: 'Exception.return:'>
]

{ #category : 'handling' }
Exception >> return [
	"[ 1 / 0 ] on: Error do: [ :error | error return. 5 ] >>> nil"
	self return: nil
]

{ #category : 'handling' }
Exception >> retry [
	"Runs the protected block again."
	"| n | n := 0. [ 6 / n ] on: ZeroDivide do: [ :error | n := 2. error retry ] >>> 3"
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
	"[ { Warning signal } ] on: Warning do: #resume >>> #(nil)"
	self resume: self defaultResumeValue
]

{ #category : 'handling' }
Exception >> outer [
	"Asks the handlers further out, and comes back here if one resumes."
	"[ [ Warning signal ] on: Warning do: [ :w | w outer * 2 ] ] on: Warning do: [ :w | w resume: 4 ] >>> 8"
	<primitive: 'Exception.signal'>
	^ self defaultAction
]

{ #category : 'handling' }
Exception >> pass [
	"Leaves the exception to the handlers further out."
	"[ [ 1 / 0 ] on: Error do: [ :error | error pass. 1 ] ] on: Error do: [ 2 ] >>> 2"
	self resumeUnchecked: self outer
]

{ #category : 'handling' }
Exception >> resignalAs: anException [
	"Signals another exception from where this one was signalled."
	"[ [ 1 / 0 ] on: NotFound do: [ 1 ] ] on: ZeroDivide do: [ :error | error resignalAs: NotFound new ] >>> 1"
	<primitive: 'Exception.resignalAs:'>
]

{ #category : 'handling' }
Exception >> isNested [
	"Whether a handler further out would take the exception too."
	"[ [ 1 / 0 ] on: ZeroDivide do: #isNested ] on: Error do: [ 0 ] >>> true"
	<primitive: 'Exception.isNested'>
]

{ #category : 'handling' }
Exception >> defaultResumeValue [
	^ nil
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

{ #category : 'left out' }
Exception >> signalerContext [
	"[ Error new signalerContext ] on: Error do: #class >>> NotSupported"
	NotSupported signal: 'Contexts are left out. Leave the exception unhandled, and its report shows the stack.'
]

{ #category : 'left out' }
Exception >> signalContext [
	self signalerContext
]

{ #category : 'left out' }
Exception >> signaler [
	self signalerContext
]
