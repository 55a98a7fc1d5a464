"
Reads a sequence piece by piece, as 'text' readStream answers it.

Use next, peek, atEnd, upTo:, upToEnd, skip: and the rest of what PositionableStream offers.
"
Class {
	#name : 'ReadStream',
	#superclass : 'PositionableStream',
	#package : 'Streams'
}

{ #category : 'writing' }
ReadStream >> nextPut: anObject [
	^ ShouldNotImplement signal: 'A ReadStream cannot be written to. Use a ReadWriteStream.'
]

{ #category : 'converting' }
ReadStream >> readStream [
	"'ab' readStream next; readStream; next >>> $b"
	^ self
]

{ #category : 'testing' }
ReadStream >> isText [
	"'ab' readStream isText >>> true"
	^ collection isString
]
