"
A selector with its arguments, as doesNotUnderstand: receives it.

Read it with selector and arguments, and pass it on with sendTo:.
"
Class {
	#name : 'Message',
	#superclass : 'Object',
	#instVars : [ 'selector', 'arguments', 'lookupClass' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Message class >> selector: aSymbol arguments: anArray [
	^ self basicNew setSelector: aSymbol arguments: anArray
]

{ #category : 'instance creation' }
Message class >> selector: aSymbol [
	"(Message selector: #negated) sendTo: 3 >>> -3"
	^ self selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
Message class >> selector: aSymbol argument: anObject [
	"(Message selector: #max: argument: 9) argument >>> 9"
	^ self selector: aSymbol arguments: { anObject }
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

{ #category : 'accessing' }
Message >> lookupClass [
	"Where the search for a method began, if the message was not understood."
	"[ 3 fly ] on: Error do: [ :error | error message lookupClass ] >>> SmallInteger"
	^ lookupClass
]

{ #category : 'accessing' }
Message >> lookupClass: aClass [
	lookupClass := aClass
]

{ #category : 'accessing' }
Message >> numArgs [
	"(Message selector: #at:put: arguments: #(1 2)) numArgs >>> 2"
	^ arguments size
]

{ #category : 'sending' }
Message >> sendTo: receiver [
	"(Message selector: #+ arguments: #(4)) sendTo: 3 >>> 7"
	^ receiver perform: selector withArguments: arguments
]

{ #category : 'printing' }
Message >> printOn: aStream [
	"(Message selector: #at:put: arguments: #(1 $a)) printString >>> 'at: 1 put: $a'"
	| parts |
	arguments ifEmpty: [ ^ aStream nextPutAll: selector ].
	parts := selector keywords.
	(1 to: arguments size)
		do: [ :index | aStream nextPutAll: (parts at: index); space; print: (arguments at: index) ]
		separatedBy: [ aStream space ]
]

{ #category : 'private' }
Message >> setSelector: aSymbol arguments: anArray [
	selector := aSymbol.
	arguments := anArray
]
