"
A stream over a sequence. Its position is the number of elements that lie behind it.

Read with next, peek, next:, upTo:, upToAll:, nextLine and upToEnd, until atEnd. Move with position:, skip:,
skipTo:, reset and setToEnd. Past the end, next and peek answer nil.
"
Class {
	#name : 'PositionableStream',
	#superclass : 'Stream',
	#instVars : [ 'collection', 'position' ],
	#package : 'Streams'
}

{ #category : 'instance creation' }
PositionableStream class >> new [
	^ self error: 'A stream needs a collection. Use ' , self name , ' on: with one.'
]

{ #category : 'instance creation' }
PositionableStream class >> on: aSequence [
	"(ReadStream on: #(4 5)) next >>> 4"
	(aSequence isCollection and: [ aSequence isSequenceable ]) ifFalse: [
		^ self error: 'A stream needs a string or another sequence, not ' , aSequence shortPrintString , '.' ].
	^ self basicNew setCollection: aSequence
]

{ #category : 'instance creation' }
PositionableStream class >> on: aSequence from: start to: stop [
	"(ReadStream on: '😀valve' from: 2 to: 4) upToEnd >>> 'val'"
	^ self on: (aSequence copyFrom: start to: (stop min: aSequence size))
]

{ #category : 'reading' }
PositionableStream >> next [
	"#(1 2) readStream next; next >>> 2"
	"#() readStream next >>> nil"
	^ self atEnd ifFalse: [ collection at: (position := position + 1) ]
]

{ #category : 'reading' }
PositionableStream >> peek [
	"'ab' readStream peek; peek >>> $a"
	^ self atEnd ifFalse: [ collection at: position + 1 ]
]

{ #category : 'reading' }
PositionableStream >> peekBack [
	"'ab' readStream next; peekBack >>> $a"
	^ self back; next
]

{ #category : 'reading' }
PositionableStream >> back [
	"Steps back over one element, and answers it."
	"'ab' readStream setToEnd; back; back >>> $a"
	^ self skip: -1; peek
]

{ #category : 'reading' }
PositionableStream >> peekFor: anObject [
	"Reads the next element only if it equals the argument, and answers whether it did."
	"'-5' readStream peekFor: $+; peekFor: $-; next >>> $5"
	(self atEnd or: [ self peek ~= anObject ]) ifTrue: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
PositionableStream >> nextMatchFor: anObject [
	"'ab' readStream nextMatchFor: $x; nextMatchFor: $b >>> true"
	^ self next = anObject
]

{ #category : 'reading' }
PositionableStream >> next: count [
	"'abc' readStream next: 5 >>> 'abc'"
	| start |
	start := position + 1.
	self position: (position + count min: self size max: position).
	^ self copyFrom: start to: position
]

{ #category : 'reading' }
PositionableStream >> upTo: anObject [
	"Reads past the argument, and answers what came before it."
	"'key=value' readStream upTo: $=; upToEnd >>> 'value'"
	^ self upToSatisfying: [ :each | each = anObject ]
]

{ #category : 'reading' }
PositionableStream >> upToAnyOf: aCollection [
	"'key:value' readStream upToAnyOf: '=:' >>> 'key'"
	^ self upToSatisfying: [ :each | aCollection includes: each ]
]

{ #category : 'reading' }
PositionableStream >> upToAll: aSequence [
	"'a-b->c' readStream upToAll: '->' >>> 'a-b'"
	| start |
	start := position + 1.
	(self match: aSequence) ifTrue: [ ^ self copyFrom: start to: position - aSequence size ].
	^ self copyFrom: start to: position
]

{ #category : 'reading' }
PositionableStream >> upToEnd [
	"#(1 2 3) readStream next; upToEnd >>> #(2 3)"
	^ self next: self size
]

{ #category : 'reading' }
PositionableStream >> nextLine [
	"('a' , String crlf , 'b') readStream nextLine; nextLine >>> 'b'"
	| line |
	self atEnd ifTrue: [ ^ nil ].
	line := self upToSatisfying: [ :each | each == Character lf or: [ each == Character cr ] ].
	self peekBack == Character cr ifTrue: [ self peekFor: Character lf ].
	^ line
]

{ #category : 'reading' }
PositionableStream >> do: aBlock [
	"Array streamContents: [ :seen | #(1 2) readStream next; do: [ :each | seen nextPut: each ] ] >>> #(2)"
	[ self atEnd ] whileFalse: [ aBlock value: self next ]
]

{ #category : 'accessing' }
PositionableStream >> contents [
	"'ab' readStream next; contents >>> 'ab'"
	^ self copyFrom: 1 to: self size
]

{ #category : 'accessing' }
PositionableStream >> size [
	"'a😀' readStream size >>> 2"
	^ collection size
]

{ #category : 'positioning' }
PositionableStream >> position [
	"'😀ab' readStream next; position >>> 1"
	^ position
]

{ #category : 'positioning' }
PositionableStream >> position: count [
	"'😀ab' readStream position: 2; next >>> $b"
	(count isInteger and: [ count between: 0 and: self size ]) ifFalse: [
		^ self error:
			('The position must be from 0 to {1}, not {2}.' format: { self size. count shortPrintString }) ].
	position := count
]

{ #category : 'positioning' }
PositionableStream >> skip: count [
	"'abc' readStream skip: 2; skip: -1; next >>> $b"
	self position: position + count
]

{ #category : 'positioning' }
PositionableStream >> skipTo: anObject [
	"Moves past the argument, and answers whether it was there."
	"'a=1' readStream skipTo: $=; next >>> $1"
	[ self atEnd ] whileFalse: [ self next = anObject ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'positioning' }
PositionableStream >> match: aSequence [
	"Moves past a run of elements, and answers whether it was there."
	"'aab!' readStream match: 'ab'; next >>> $!"
	position to: self size - aSequence size do: [ :start |
		position := start.
		(aSequence allSatisfy: [ :each | self next = each ]) ifTrue: [ ^ true ] ].
	self setToEnd.
	^ false
]

{ #category : 'positioning' }
PositionableStream >> skipSeparators [
	"'  a' readStream skipSeparators; next >>> $a"
	[ self atEnd not and: [ self peek isSeparator ] ] whileTrue: [ self next ]
]

{ #category : 'positioning' }
PositionableStream >> reset [
	"'ab' readStream next; reset; next >>> $a"
	position := 0
]

{ #category : 'positioning' }
PositionableStream >> setToEnd [
	"'ab' readStream setToEnd; position >>> 2"
	position := self size
]

{ #category : 'testing' }
PositionableStream >> atEnd [
	"'a' readStream next; atEnd >>> true"
	^ position >= collection size
]

{ #category : 'testing' }
PositionableStream >> isEmpty [
	"'a' readStream next; isEmpty >>> false"
	^ self size = 0
]

{ #category : 'private' }
PositionableStream >> setCollection: aSequence [
	collection := aSequence.
	position := 0
]

{ #category : 'private' }
PositionableStream >> copyFrom: start to: stop [
	^ collection copyFrom: start to: stop
]

{ #category : 'private' }
PositionableStream >> upToSatisfying: aBlock [
	| start |
	start := position + 1.
	[ self atEnd ] whileFalse: [
		(aBlock value: self next) ifTrue: [ ^ self copyFrom: start to: position - 1 ] ].
	^ self copyFrom: start to: position
]
