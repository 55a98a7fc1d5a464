"
A WriteStream that can also be read. Reading and writing share one position.

Write as Stream describes, go back with reset or position:, and read with next, upTo: and upToEnd.
"
Class {
	#name : 'ReadWriteStream',
	#superclass : 'WriteStream',
	#package : 'Streams'
}

{ #category : 'reading' }
ReadWriteStream >> next [
	"(ReadWriteStream on: Array new) nextPut: 7; reset; next >>> 7"
	^ self atEnd ifFalse: [ collection at: (position := position + 1) ]
]

{ #category : 'accessing' }
ReadWriteStream >> contents [
	"All that was written, wherever the position is."
	"(ReadWriteStream with: 'cat') reset; nextPut: $b; contents >>> 'bat'"
	^ self copyFrom: 1 to: self size
]

{ #category : 'converting' }
ReadWriteStream >> readStream [
	"(ReadWriteStream with: 'ab') reset readStream next >>> $a"
	^ self
]
