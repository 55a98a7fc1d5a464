"
A message together with its receiver, to be sent later. It can stand in for a block.

Make one with receiver:selector: or receiver:selector:arguments:, and send it with value or value:.
"
Class {
	#name : 'MessageSend',
	#superclass : 'Object',
	#instVars : [ 'receiver', 'selector', 'arguments' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol [
	^ self receiver: anObject selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol argument: argument [
	"(MessageSend receiver: 3 selector: #+ argument: 4) value >>> 7"
	^ self receiver: anObject selector: aSymbol arguments: { argument }
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol arguments: anArray [
	^ self new setReceiver: anObject selector: aSymbol arguments: anArray
]

{ #category : 'accessing' }
MessageSend >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageSend >> selector [
	^ selector
]

{ #category : 'accessing' }
MessageSend >> arguments [
	^ arguments
]

{ #category : 'evaluating' }
MessageSend >> value [
	^ self valueWithArguments: arguments
]

{ #category : 'evaluating' }
MessageSend >> value: anObject [
	"#(1 2) collect: (MessageSend receiver: 10 selector: #*) >>> #(10 20)"
	^ self valueWithArguments: { anObject }
]

{ #category : 'evaluating' }
MessageSend >> cull: anObject [
	"(MessageSend receiver: 3 selector: #negated) cull: 9 >>> -3"
	^ selector numArgs = 0 ifTrue: [ self value ] ifFalse: [ self value: anObject ]
]

{ #category : 'evaluating' }
MessageSend >> valueWithArguments: anArray [
	^ receiver perform: selector withArguments: anArray
]

{ #category : 'private' }
MessageSend >> setReceiver: anObject selector: aSymbol arguments: anArray [
	receiver := anObject.
	selector := aSymbol.
	arguments := anArray
]
