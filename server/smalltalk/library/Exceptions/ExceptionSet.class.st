"
Several classes of exception for one handler.

Make one with a comma, as in ZeroDivide , KeyNotFound, or leave some out, as in Error - ZeroDivide, and give
it to on:do:.
"
Class {
	#name : 'ExceptionSet',
	#superclass : 'Object',
	#instVars : [ 'members', 'exclusions' ],
	#package : 'Exceptions'
}

{ #category : 'initialization' }
ExceptionSet >> initialize [
	members := exclusions := #()
]

{ #category : 'adding' }
ExceptionSet >> , exceptions [
	"ZeroDivide , NotFound , Warning handles: Warning new >>> true"
	members := members copyWith: exceptions
]

{ #category : 'adding' }
ExceptionSet >> - exceptions [
	"Error , Warning - NotFound handles: KeyNotFound new >>> false"
	exclusions := exclusions copyWith: exceptions
]

{ #category : 'adding' }
ExceptionSet >> add: exceptions [
	self , exceptions.
	^ exceptions
]

{ #category : 'handling' }
ExceptionSet >> handles: anException [
	^ (members anySatisfy: [ :each | each handles: anException ])
		and: [ exclusions noneSatisfy: [ :each | each handles: anException ] ]
]

{ #category : 'printing' }
ExceptionSet >> printOn: aStream [
	"(Error , Warning - NotFound) printString >>> 'Error, Warning - NotFound'"
	members do: [ :each | aStream print: each ] separatedBy: [ aStream nextPutAll: ', ' ].
	exclusions do: [ :each | aStream nextPutAll: ' - '; print: each ]
]
