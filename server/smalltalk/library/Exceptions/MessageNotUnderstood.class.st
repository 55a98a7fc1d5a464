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
	"[ 3 fly ] on: Error do: #messageText >>> 'Message not understood: SmallInteger >> #fly'"
	message ifNil: [ ^ super standardMessageText ].
	receiver ifNil: [ ^ 'receiver of "' , message selector , '" is nil' ].
	^ 'Message not understood: ' , receiver className , ' >> ' , message selector printString
]

{ #category : 'accessing' }
MessageNotUnderstood >> description [
	"[ 3 fly ] on: Error do: #description >>> 'Instance of SmallInteger did not understand #fly'"
	"[ nil fly ] on: Error do: #description >>> '#fly was sent to nil'"
	message ifNil: [ ^ super description ].
	receiver ifNil: [ ^ message selector printString , ' was sent to nil' ].
	^ 'Instance of ' , receiver className , ' did not understand ' , message selector printString
]

{ #category : 'accessing' }
MessageNotUnderstood >> reportText [
	| subject advice |
	(messageText notNil or: [ message isNil ]) ifTrue: [ ^ super reportText ].
	(receiver class inheritsFrom: message lookupClass) ifTrue: [ ^ self reportTextForSuper ].
	subject := receiver ifNil: [ 'nil' ] ifNotNil: [ receiver className ].
	advice := self suggestionFrom: receiver class ifNone: [
		receiver ifNil: [ ' Is a variable still unassigned?' ] ifNotNil: [ '' ] ].
	^ subject , ' does not understand ' , message selector printString , '.' , advice
]

{ #category : 'signalling' }
MessageNotUnderstood >> isResumable [
	^ true
]

{ #category : 'private' }
MessageNotUnderstood >> reportTextForSuper [
	^ message selector printString , ' was sent to super, but ' , message lookupClass name , ' does not understand it.'
		, (self suggestionFrom: message lookupClass ifNone: [ '' ])
]

{ #category : 'private' }
MessageNotUnderstood >> suggestionFrom: aClass ifNone: aBlock [
	^ (aClass selectorNearest: message selector)
		ifNil: aBlock
		ifNotNil: [ :nearest | ' Did you mean ' , nearest printString , '?' ]
]
