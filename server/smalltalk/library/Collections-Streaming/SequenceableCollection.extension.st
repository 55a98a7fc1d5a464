Extension { #name : 'SequenceableCollection' }

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock [
	"Array streamContents: [ :stream | stream nextPut: 1; nextPut: 2 ] >>> #(1 2)"
	| stream |
	stream := WriteStream on: self new.
	aBlock value: stream.
	^ stream contents
]

{ #category : 'instance creation' }
SequenceableCollection class >> new: capacity streamContents: aBlock [
	"The capacity is only a hint."
	"Array new: 5 streamContents: [ :stream | stream nextPut: 1 ] >>> #(1)"
	^ self streamContents: aBlock
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock limitedTo: limit [
	"String streamContents: [ :stream | [ stream << 'ab' ] repeat ] limitedTo: 3 >>> 'aba'"
	| stream |
	stream := LimitedWriteStream on: self new.
	stream limit: limit whenFull: [ ^ stream contents first: limit ].
	aBlock value: stream.
	^ stream contents
]

{ #category : 'streaming' }
SequenceableCollection >> readStream [
	"#(4 5) readStream next >>> 4"
	^ ReadStream on: self
]

{ #category : 'streaming' }
SequenceableCollection >> readStreamDo: aBlock [
	"#(4 5) readStreamDo: [ :stream | stream next + stream next ] >>> 9"
	^ aBlock value: self readStream
]

{ #category : 'streaming' }
SequenceableCollection >> writeStream [
	"#() writeStream nextPut: 4; contents >>> #(4)"
	^ WriteStream on: self
]

{ #category : 'streaming' }
SequenceableCollection >> writeStreamDo: aBlock [
	"String new writeStreamDo: [ :stream | stream print: 42; contents ] >>> '42'"
	^ aBlock value: self writeStream
]

{ #category : 'streaming' }
SequenceableCollection >> putOn: aStream [
	"Array streamContents: [ :stream | stream << #(4 #(5)) ] >>> #(4 5)"
	self do: [ :each | each putOn: aStream ]
]
