"
Smalltalk Object Notation: objects as text that keeps their classes, what they share and their cycles. JSON
is a part of it.

Use toString:, toStringPretty:, toJsonString: and fromString:. For options, start from reader or writer.
"
Class {
	#name : 'STON',
	#superclass : 'Object',
	#package : 'STON'
}

{ #category : 'reading' }
STON class >> fromString: aString [
	"STON fromString: '[ Point[4,5], 1/3, #on ]' >>> { 4 @ 5. 1 / 3. #on }"
	^ (self reader on: aString) nextAndLast
]

{ #category : 'reading' }
STON class >> fromStringWithComments: aString [
	"STON fromStringWithComments: '[ 1, /* two */ 3 ] // end' >>> #(1 3)"
	^ (self reader on: aString) allowComments: true; nextAndLast
]

{ #category : 'reading' }
STON class >> fromStream: aStream [
	"Reads one object, and leaves the stream after it."
	"'1 2' readStream in: [ :stream | STON fromStream: stream; fromStream: stream ] >>> 2"
	^ (self reader on: aStream) next
]

{ #category : 'reading' }
STON class >> fromStreamWithComments: aStream [
	"STON fromStreamWithComments: '/* first */ 1' readStream >>> 1"
	^ (self reader on: aStream) allowComments: true; next
]

{ #category : 'reading' }
STON class >> reader [
	"(STON reader on: '[7]') next >>> #(7)"
	^ STONReader new
]

{ #category : 'writing' }
STON class >> toString: anObject [
	"STON toString: { #at -> (4 @ 5) } asDictionary >>> '{#at:Point[4,5]}'"
	^ String streamContents: [ :stream | self put: anObject onStream: stream ]
]

{ #category : 'writing' }
STON class >> toStringPretty: anObject [
	"STON toStringPretty: 4 @ 5 >>> 'Point [ 4, 5 ]'"
	^ String streamContents: [ :stream | self put: anObject onStreamPretty: stream ]
]

{ #category : 'writing' }
STON class >> toJsonString: anObject [
	"STON toJsonString: { nil. 1 / 2 } >>> '[null,0.5]'"
	^ String streamContents: [ :stream | self put: anObject asJsonOnStream: stream ]
]

{ #category : 'writing' }
STON class >> toJsonStringPretty: anObject [
	"STON toJsonStringPretty: #() >>> '[ ]'"
	^ String streamContents: [ :stream | self put: anObject asJsonOnStreamPretty: stream ]
]

{ #category : 'writing' }
STON class >> put: anObject onStream: aStream [
	"String streamContents: [ :out | STON put: #(1 a) onStream: out ] >>> '[1,#a]'"
	(self writer on: aStream) nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject onStreamPretty: aStream [
	"String streamContents: [ :out | STON put: 1 -> 2 onStreamPretty: out ] >>> '1 : 2'"
	(self writer on: aStream) prettyPrint: true; nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject asJsonOnStream: aStream [
	"String streamContents: [ :out | STON put: nil asJsonOnStream: out ] >>> 'null'"
	(self jsonWriter on: aStream) nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject asJsonOnStreamPretty: aStream [
	"String streamContents: [ :out | STON put: Dictionary new asJsonOnStreamPretty: out ] >>> '{ }'"
	(self jsonWriter on: aStream) prettyPrint: true; nextPut: anObject
]

{ #category : 'writing' }
STON class >> writer [
	"STON writer jsonMode >>> false"
	^ STONWriter new
]

{ #category : 'writing' }
STON class >> jsonWriter [
	"STON jsonWriter jsonMode >>> true"
	^ self writer jsonMode: true; referencePolicy: #ignore; yourself
]

{ #category : 'accessing' }
STON class >> listClass [
	"STON listClass >>> Array"
	^ Array
]

{ #category : 'accessing' }
STON class >> mapClass [
	"STON mapClass >>> Dictionary"
	^ Dictionary
]

{ #category : 'accessing' }
STON class >> associationClass [
	"STON associationClass >>> Association"
	^ Association
]

{ #category : 'accessing' }
STON class >> classNameKey [
	"Where a reader that accepts unknown classes keeps an object's tag."
	"STON classNameKey >>> #className"
	^ #className
]
