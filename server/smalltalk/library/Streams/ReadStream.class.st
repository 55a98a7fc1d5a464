"
Reads a sequence piece by piece, as 'text' readStream answers it.

Use next, peek, atEnd, upTo:, upToEnd and skip:. Past the end, next and peek answer nil.
"
Class {
	#name : 'ReadStream',
	#superclass : 'Object',
	#instVars : [ 'collection', 'position' ],
	#package : 'Streams'
}

{ #category : 'instance creation' }
ReadStream class >> on: aCollection [
	^ self basicNew setCollection: aCollection
]

{ #category : 'reading' }
ReadStream >> next [
	"#(1 2) readStream next; next >>> 2"
	^ self atEnd ifFalse: [ collection at: (position := position + 1) ]
]

{ #category : 'reading' }
ReadStream >> peek [
	^ self atEnd ifFalse: [ collection at: position + 1 ]
]

{ #category : 'reading' }
ReadStream >> peekFor: anObject [
	"Reads the next element only if it equals the argument, and answers whether it did."
	(self atEnd or: [ self peek ~= anObject ]) ifTrue: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
ReadStream >> next: count [
	"'abc' readStream next: 5 >>> 'abc'"
	| start |
	start := position + 1.
	self skip: count.
	^ collection copyFrom: start to: position
]

{ #category : 'reading' }
ReadStream >> upTo: anObject [
	"Reads past the argument, and answers what came before it."
	"'key=value' readStream upTo: $=; upToEnd >>> 'value'"
	| index piece |
	index := collection indexOf: anObject startingAt: position + 1.
	index = 0 ifTrue: [ ^ self upToEnd ].
	piece := self next: index - position - 1.
	self next.
	^ piece
]

{ #category : 'reading' }
ReadStream >> upToEnd [
	^ self next: collection size
]

{ #category : 'reading' }
ReadStream >> nextLine [
	"('a' , String crlf , 'b') readStream nextLine; nextLine >>> 'b'"
	| start line |
	self atEnd ifTrue: [ ^ nil ].
	start := position + 1.
	[ self atEnd or: [ self peek == Character cr or: [ self peek == Character lf ] ] ]
		whileFalse: [ self next ].
	line := collection copyFrom: start to: position.
	self peekFor: Character cr; peekFor: Character lf.
	^ line
]

{ #category : 'reading' }
ReadStream >> do: aBlock [
	[ self atEnd ] whileFalse: [ aBlock value: self next ]
]

{ #category : 'reading' }
ReadStream >> contents [
	^ collection copy
]

{ #category : 'positioning' }
ReadStream >> atEnd [
	^ position >= collection size
]

{ #category : 'positioning' }
ReadStream >> position [
	^ position
]

{ #category : 'positioning' }
ReadStream >> position: count [
	position := count min: collection size max: 0
]

{ #category : 'positioning' }
ReadStream >> skip: count [
	self position: position + count
]

{ #category : 'positioning' }
ReadStream >> skipSeparators [
	"'  a' readStream skipSeparators; next >>> $a"
	[ self atEnd not and: [ self peek isSeparator ] ] whileTrue: [ self next ]
]

{ #category : 'positioning' }
ReadStream >> reset [
	position := 0
]

{ #category : 'private' }
ReadStream >> setCollection: aCollection [
	collection := aCollection.
	position := 0
]
