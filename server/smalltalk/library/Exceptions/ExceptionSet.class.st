"
Several classes of exception for one handler.

Make one with a comma, as in ZeroDivide , KeyNotFound, and give it to on:do:.
"
Class {
	#name : 'ExceptionSet',
	#superclass : 'Object',
	#instVars : [ 'members' ],
	#package : 'Exceptions'
}

{ #category : 'initialization' }
ExceptionSet >> initialize [
	members := #()
]

{ #category : 'adding' }
ExceptionSet >> , exceptions [
	members := members copyWith: exceptions
]

{ #category : 'handling' }
ExceptionSet >> handles: anException [
	^ members anySatisfy: [ :each | each handles: anException ]
]
