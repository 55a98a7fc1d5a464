"
What was looked for is not there.

A handler can read the object. Messages that end in ifAbsent: or ifNone: avoid the error.
"
Class {
	#name : 'NotFound',
	#superclass : 'Error',
	#instVars : [ 'object', 'collection' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
NotFound class >> signalFor: anObject [
	^ self new object: anObject; signal
]

{ #category : 'signalling' }
NotFound class >> signalFor: anObject in: aCollection [
	^ self new object: anObject; collection: aCollection; signal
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
	"[ NotFound signalFor: 3 in: Set new ] on: NotFound do: #messageText >>> '3 not found in Set'"
	^ object shortPrintString , ' not found' , (collection ifNil: [ '' ] ifNotNil: [ ' in ' , collection className ])
]

{ #category : 'accessing' }
NotFound >> collection [
	^ collection
]

{ #category : 'accessing' }
NotFound >> collection: aCollection [
	collection := aCollection
]

{ #category : 'accessing' }
NotFound >> reportText [
	^ messageText ifNil: [ object shortPrintString , ' was not found. Add ifAbsent: to allow for that.' ]
]
