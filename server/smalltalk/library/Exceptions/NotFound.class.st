"
What was looked for is not there.

A handler can read the object. Messages that end in ifAbsent: or ifNone: avoid the error.
"
Class {
	#name : 'NotFound',
	#superclass : 'Error',
	#instVars : [ 'object' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
NotFound class >> signalFor: anObject [
	^ self new object: anObject; signal
]

{ #category : 'accessing' }
NotFound >> object [
	"[ Set new remove: 3 ] on: NotFound do: #object >>> 3"
	^ object
]

{ #category : 'accessing' }
NotFound >> object: anObject [
	object := anObject
]

{ #category : 'accessing' }
NotFound >> standardMessageText [
	^ object shortPrintString , ' was not found. Add ifAbsent: to allow for that.'
]
