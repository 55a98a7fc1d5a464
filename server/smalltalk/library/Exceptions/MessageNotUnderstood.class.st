"
An object got a message for which it has no method.

A handler can read message and receiver, and resume: with an answer for the send.
"
Class {
	#name : 'MessageNotUnderstood',
	#superclass : 'Error',
	#instVars : [ 'message', 'receiver' ],
	#package : 'Exceptions'
}

{ #category : 'accessing' }
MessageNotUnderstood >> message [
	"[ 3 fly ] on: MessageNotUnderstood do: [ :error | error message selector ] >>> #fly"
	^ message
]

{ #category : 'accessing' }
MessageNotUnderstood >> message: aMessage [
	message := aMessage
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver: anObject [
	receiver := anObject
]

{ #category : 'accessing' }
MessageNotUnderstood >> standardMessageText [
	| subject advice |
	message ifNil: [ ^ super standardMessageText ].
	subject := receiver ifNil: [ 'nil' ] ifNotNil: [ receiver className ].
	advice := (receiver class selectorNearest: message selector)
		ifNil: [ receiver ifNil: [ ' Is a variable still unassigned?' ] ifNotNil: [ '' ] ]
		ifNotNil: [ :nearest | ' Did you mean ' , nearest printString , '?' ].
	^ subject , ' does not understand ' , message selector printString , '.' , advice
]

{ #category : 'signalling' }
MessageNotUnderstood >> isResumable [
	^ true
]
