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
	^ STON fromStream: aStream
]

{ #category : 'writing' }
STONJSON class >> toString: anObject [
	"STONJSON toString: #(true nil) >>> '[true,null]'"
	^ STON toJsonString: anObject
]

{ #category : 'writing' }
STONJSON class >> toStringPretty: anObject [
	^ STON toJsonStringPretty: anObject
]

{ #category : 'writing' }
STONJSON class >> put: anObject onStream: aStream [
	STON put: anObject asJsonOnStream: aStream
]

{ #category : 'writing' }
STONJSON class >> put: anObject onStreamPretty: aStream [
	STON put: anObject asJsonOnStreamPretty: aStream
]
