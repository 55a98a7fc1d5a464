"
A dictionary has no such key.

A handler can read the key. at:ifAbsent: avoids the error.
"
Class {
	#name : 'KeyNotFound',
	#superclass : 'NotFound',
	#package : 'Exceptions'
}

{ #category : 'accessing' }
KeyNotFound >> key [
	"[ Dictionary new at: #a ] on: KeyNotFound do: #key >>> #a"
	^ object
]

{ #category : 'accessing' }
KeyNotFound >> standardMessageText [
	"[ Dictionary new at: #a ] on: Error do: #messageText >>> 'key #a not found in Dictionary'"
	^ 'key ' , object shortPrintString , ' not found in ' , (collection ifNil: [ 'Dictionary' ] ifNotNil: #className)
]

{ #category : 'accessing' }
KeyNotFound >> reportText [
	^ messageText ifNil: [ 'There is no key ' , object shortPrintString , '. Use at:ifAbsent: to allow for that.' ]
]
