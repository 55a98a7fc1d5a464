"
Builds a string or another sequence piece by piece, without copying it at each step.

Make one with WriteStream on: String new, write as Stream describes, and ask for contents. String
streamContents: does all three. After the position is set back, writing replaces what was there.
"
Class {
	#name : 'WriteStream',
	#superclass : 'PositionableStream',
	#instVars : [ 'model' ],
	#package : 'Streams'
}

{ #category : 'instance creation' }
WriteStream class >> with: aSequence [
	"Writes after a copy of the sequence. One made with on: takes only its kind, and starts empty."
	"(WriteStream with: 'a') nextPut: $b; contents >>> 'ab'"
	^ (self on: aSequence) nextPutAll: aSequence; yourself
]

{ #category : 'writing' }
WriteStream >> nextPut: anObject [
	"(WriteStream with: 'cat') reset; nextPut: $b; setToEnd; contents >>> 'bat'"
	position = collection size
		ifTrue: [ collection append: anObject ]
		ifFalse: [ collection at: position + 1 put: anObject ].
	position := position + 1.
	^ anObject
]

{ #category : 'writing' }
WriteStream >> nextPutAll: aCollection [
	"(WriteStream with: 'cat') skip: -1; nextPutAll: 'ble'; contents >>> 'cable'"
	position = collection size ifFalse: [ ^ super nextPutAll: aCollection ].
	collection appendAll: (self checkedElements: aCollection).
	position := collection size.
	^ aCollection
]

{ #category : 'writing' }
WriteStream >> ensureEndsWith: anObject [
	"An empty stream stays empty."
	"(WriteStream with: 'a') ensureEndsWith: $/; ensureEndsWith: $/; contents >>> 'a/'"
	(position = 0 or: [ self peekLast = anObject ]) ifFalse: [ self nextPut: anObject ]
]

{ #category : 'writing' }
WriteStream >> ensureCr [
	"(WriteStream with: 'a') ensureCr; ensureCr; size >>> 2"
	self ensureEndsWith: Character cr
]

{ #category : 'writing' }
WriteStream >> ensureASpace [
	"(WriteStream with: 'a') ensureASpace; ensureASpace; contents >>> 'a '"
	self peekLast = Character space ifFalse: [ self space ]
]

{ #category : 'reading' }
WriteStream >> next [
	^ ShouldNotImplement
		signal: 'A WriteStream cannot be read. Ask for its contents, or use a ReadWriteStream.'
]

{ #category : 'reading' }
WriteStream >> peekLast [
	"(WriteStream with: 'a😀') peekLast >>> $😀"
	^ position > 0 ifTrue: [ collection at: position ]
]

{ #category : 'accessing' }
WriteStream >> contents [
	"What lies behind the position."
	"(WriteStream with: 'a, ') skip: -2; contents >>> 'a'"
	^ self copyFrom: 1 to: position
]

{ #category : 'positioning' }
WriteStream >> resetContents [
	"(WriteStream with: 'abc') resetContents; size >>> 0"
	self setCollection: model
]

{ #category : 'positioning' }
WriteStream >> resetToStart [
	self resetContents
]

{ #category : 'testing' }
WriteStream >> isText [
	"#() writeStream isText >>> false"
	^ model isString
]

{ #category : 'copying' }
WriteStream >> postCopy [
	"(WriteStream with: 'a') in: [ :first | first copy nextPut: $b. first size ] >>> 1"
	collection := collection copy
]

{ #category : 'private' }
WriteStream >> setCollection: aSequence [
	model := aSequence.
	position := 0.
	collection := self isText ifTrue: [ TextStorage new ] ifFalse: [ OrderedStorage new ]
]

{ #category : 'private' }
WriteStream >> copyFrom: start to: stop [
	| part |
	self isText ifTrue: [ ^ collection copyFrom: start to: stop ].
	part := Array new: stop - start + 1.
	start to: stop do: [ :index | part at: index - start + 1 put: (collection at: index) ].
	^ model copyHolding: part
]
