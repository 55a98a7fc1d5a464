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
	^ 'There is no key ' , object shortPrintString , '. Use at:ifAbsent: to allow for that.'
]
