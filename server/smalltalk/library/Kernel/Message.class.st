"
A selector with its arguments, as doesNotUnderstand: receives it.

Read it with selector and arguments, and pass it on with sendTo:.
"
Class {
	#name : 'Message',
	#superclass : 'Object',
	#instVars : [ 'selector', 'arguments' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Message class >> selector: aSymbol arguments: anArray [
	^ self basicNew setSelector: aSymbol arguments: anArray
]

{ #category : 'accessing' }
Message >> selector [
	^ selector
]

{ #category : 'accessing' }
Message >> arguments [
	^ arguments
]

{ #category : 'accessing' }
Message >> argument [
	^ arguments first
]

{ #category : 'sending' }
Message >> sendTo: receiver [
	"(Message selector: #+ arguments: #(4)) sendTo: 3 >>> 7"
	^ receiver perform: selector withArguments: arguments
]

{ #category : 'printing' }
Message >> printOn: aStream [
	aStream nextPutAll: selector
]

{ #category : 'private' }
Message >> setSelector: aSymbol arguments: anArray [
	selector := aSymbol.
	arguments := anArray
]
