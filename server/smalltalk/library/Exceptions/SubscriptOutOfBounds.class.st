"
An index lies outside a collection.

A handler can read the subscript and the upperBound. at:ifAbsent: avoids the error.
"
Class {
	#name : 'SubscriptOutOfBounds',
	#superclass : 'Error',
	#instVars : [ 'subscript', 'upperBound' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index upperBound: size [
	^ self new setSubscript: index upperBound: size; signal
]

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index [
	^ self signalFor: index upperBound: nil
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript [
	"[ #(1 2) at: 3 ] on: SubscriptOutOfBounds do: #subscript >>> 3"
	^ subscript
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> upperBound [
	^ upperBound
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> standardMessageText [
	"[ #(1 2) at: 3 ] on: Error do: #description >>> 'SubscriptOutOfBounds: 3'"
	^ subscript ifNil: [ '' ] ifNotNil: [ subscript shortPrintString ]
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> reportText [
	(messageText notNil or: [ upperBound isNil ]) ifTrue: [ ^ super reportText ].
	^ 'There is no index ' , subscript shortPrintString , (upperBound = 0
		ifTrue: [ ' in an empty collection.' ]
		ifFalse: [ '. Use an integer from 1 to ' , upperBound printString , '.' ])
]

{ #category : 'private' }
SubscriptOutOfBounds >> setSubscript: index upperBound: size [
	subscript := index.
	upperBound := size
]
