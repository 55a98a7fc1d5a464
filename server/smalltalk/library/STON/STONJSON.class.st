"
JSON through STON: arrays, dictionaries, strings, numbers, booleans and nil.

Use fromString:, toString: and toStringPretty:.
"
Class {
	#name : 'STONJSON',
	#superclass : 'Object',
	#package : 'STON'
}

{ #category : 'reading' }
STONJSON class >> fromString: aString [
	"STONJSON fromString: '[1.5, null]' >>> #(1.5 nil)"
	^ STON fromString: aString
]

{ #category : 'reading' }
STONJSON class >> fromStream: aStream [
	"STONJSON fromStream: '[null]' readStream >>> #(nil)"
	^ STON fromStream: aStream
]

{ #category : 'writing' }
STONJSON class >> toString: anObject [
	"STONJSON toString: #(true nil) >>> '[true,null]'"
	^ STON toJsonString: anObject
]

{ #category : 'writing' }
STONJSON class >> toStringPretty: anObject [
	"(STONJSON toStringPretty: #(1 2)) lines size >>> 4"
	^ STON toJsonStringPretty: anObject
]

{ #category : 'writing' }
STONJSON class >> put: anObject onStream: aStream [
	"String streamContents: [ :out | STONJSON put: #(nil) onStream: out ] >>> '[null]'"
	STON put: anObject asJsonOnStream: aStream
]

{ #category : 'writing' }
STONJSON class >> put: anObject onStreamPretty: aStream [
	"String streamContents: [ :out | STONJSON put: #() onStreamPretty: out ] >>> '[ ]'"
	STON put: anObject asJsonOnStreamPretty: aStream
]
