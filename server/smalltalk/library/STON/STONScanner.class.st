"
Cuts text into STON's tokens for a STONReader. Offsets are its own; ask for place and sizeFrom: instead.

peek and skip: pass over white space and comments. nextString:, nextNumber and their kin read what peek found.
"
Class {
	#name : 'STONScanner',
	#superclass : 'Object',
	#instVars : [ 'text', 'offset', 'tokenStart', 'allowsComments' ],
	#package : 'STON'
}

{ #category : 'instance creation' }
STONScanner class >> on: aString [
	^ self new setText: aString
]

{ #category : 'accessing' }
STONScanner >> allowComments: aBoolean [
	allowsComments := aBoolean
]

{ #category : 'accessing' }
STONScanner >> offset [
	^ offset
]

{ #category : 'accessing' }
STONScanner >> sizeFrom: anOffset [
	"How many characters were read since then."
	<primitive: 'STONScanner.sizeFrom:'>
]

{ #category : 'accessing' }
STONScanner >> place [
	"The line, the column and the position of the latest token."
	<primitive: 'STONScanner.place'>
]

{ #category : 'scanning' }
STONScanner >> peek [
	"The first character of the next token, or nil at the end."
	"(STONScanner on: '  [') peek >>> $["
	<primitive: 'STONScanner.peek'>
]

{ #category : 'scanning' }
STONScanner >> skip: aCharacter [
	"Reads the character if it is next, and answers whether it was."
	self peek == aCharacter ifFalse: [ ^ false ].
	offset := offset + 1.
	^ true
]

{ #category : 'scanning' }
STONScanner >> expected: what [
	^ self error: 'Expected ' , what , ', but '
		, (self peek ifNil: [ 'the text ends.' ] ifNotNil: [ :found | 'found ' , found printString , '.' ])
]

{ #category : 'scanning' }
STONScanner >> nextString: newLine [
	"Unless the argument is nil, it replaces each line end that is not escaped."
	<primitive: 'STONScanner.nextString:'>
]

{ #category : 'scanning' }
STONScanner >> nextNumber [
	<primitive: 'STONScanner.nextNumber'>
	^ self expected: 'a number'
]

{ #category : 'scanning' }
STONScanner >> nextWord [
	"A class tag or a constant, as a symbol."
	<primitive: 'STONScanner.nextWord'>
	^ self expected: 'a value'
]

{ #category : 'scanning' }
STONScanner >> nextSimpleSymbol [
	"Answers nil if there is none."
	<primitive: 'STONScanner.nextSimpleSymbol'>
]

{ #category : 'private' }
STONScanner >> setText: aString [
	text := aString asSymbol.
	offset := tokenStart := 0.
	allowsComments := false
]
