"
A sequence of characters in any script, written 'it''s'. Its characters can be changed; its size cannot.

Join with a comma, fill in with format:, search with includesSubstring:, beginsWith: and match:, take apart
with substrings:, splitOn: and lines, and convert with asNumber, asSymbol and asUppercase.
"
Class {
	#name : 'String',
	#superclass : 'ArrayedCollection',
	#package : 'Strings'
}

{ #category : 'instance creation' }
String class >> new: size [
	^ self new: size withAll: (Character value: 0)
]

{ #category : 'instance creation' }
String class >> new [
	^ '' copy
]

{ #category : 'instance creation' }
String class >> new: size withAll: aCharacter [
	"String new: 3 withAll: $- >>> '---'"
	<primitive: 'String class.new:withAll:'>
]

{ #category : 'instance creation' }
String class >> withAll: characters [
	"String withAll: #($h $i) >>> 'hi'"
	^ self new appendAll: characters
]

{ #category : 'constants' }
String class >> cr [
	^ Character cr asString
]

{ #category : 'constants' }
String class >> lf [
	^ Character lf asString
]

{ #category : 'constants' }
String class >> crlf [
	^ self cr , self lf
]

{ #category : 'constants' }
String class >> tab [
	^ Character tab asString
]

{ #category : 'constants' }
String class >> space [
	^ Character space asString
]

{ #category : 'accessing' }
String >> size [
	"'a😀b' size >>> 3"
	<primitive: 'String.size'>
]

{ #category : 'accessing' }
String >> at: index [
	"'a😀b' at: 2 >>> $😀"
	<primitive: 'String.at:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'accessing' }
String >> at: index put: aCharacter [
	"'cat' copy at: 1 put: $😀; yourself >>> '😀at'"
	<primitive: 'String.at:put:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'accessing' }
String >> species [
	^ String
]

{ #category : 'comparing' }
String >> = anObject [
	"'on' = #on >>> true"
	<primitive: 'String.='>
]

{ #category : 'comparing' }
String >> hash [
	<primitive: 'String.hash'>
]

{ #category : 'comparing' }
String >> < aString [
	"'Zebra' < 'apple' >>> true"
	<primitive: 'String.<'>
]

{ #category : 'comparing' }
String >> > aString [
	^ (self <= aString) not
]

{ #category : 'comparing' }
String >> <= aString [
	^ self < aString or: [ self = aString ]
]

{ #category : 'comparing' }
String >> >= aString [
	^ (self < aString) not
]

{ #category : 'comparing' }
String >> max: aString [
	^ self > aString ifTrue: [ self ] ifFalse: [ aString ]
]

{ #category : 'comparing' }
String >> min: aString [
	^ self < aString ifTrue: [ self ] ifFalse: [ aString ]
]

{ #category : 'comparing' }
String >> sameAs: aString [
	"'ON' sameAs: 'on' >>> true"
	^ self asLowercase = aString asLowercase
]

{ #category : 'copying' }
String >> shallowCopy [
	<primitive: 'String.shallowCopy'>
]

{ #category : 'copying' }
String >> , aString [
	"'core-' , 1 printString >>> 'core-1'"
	<primitive: 'String.,'>
	aString isCollection ifTrue: [ ^ super , aString ].
	^ self error:
		'A comma joins strings, but ' , aString shortPrintString , ' is not one. Send it asString first.'
]

{ #category : 'copying' }
String >> copyFrom: start to: stop [
	"'a😀bc' copyFrom: 2 to: 3 >>> '😀b'"
	<primitive: 'String.copyFrom:to:'>
	^ self errorRangeFrom: start to: stop
]

{ #category : 'copying' }
String >> copyReplaceAll: old with: new [
	"'a-b-c' copyReplaceAll: '-' with: ', ' >>> 'a, b, c'"
	<primitive: 'String.copyReplaceAll:with:'>
]

{ #category : 'converting' }
String >> asString [
	^ self
]

{ #category : 'converting' }
String >> asSymbol [
	"'on' asSymbol == #on >>> true"
	<primitive: 'String.asSymbol'>
]

{ #category : 'converting' }
String >> asNumber [
	"'-2.5' asNumber >>> -2.5"
	<primitive: 'String.asNumber'>
	^ self error: self shortPrintString , ' is not a number.'
]

{ #category : 'converting' }
String >> asInteger [
	"The first integer in the text, or nil."
	"'port 80' asInteger >>> 80"
	<primitive: 'String.asInteger'>
	^ nil
]

{ #category : 'converting' }
String >> asUppercase [
	"'жук' asUppercase >>> 'ЖУК'"
	<primitive: 'String.asUppercase'>
]

{ #category : 'converting' }
String >> asLowercase [
	<primitive: 'String.asLowercase'>
]

{ #category : 'converting' }
String >> asByteArray [
	^ self collect: #codePoint as: ByteArray
]

{ #category : 'testing' }
String >> isString [
	^ true
]

{ #category : 'printing' }
String >> printOn: aStream [
	"'it''s' printString size >>> 7"
	aStream nextPutAll: self quoted
]

{ #category : 'printing' }
String >> displayString [
	^ self asString
]

{ #category : 'printing' }
String >> putOn: aStream [
	aStream nextPutAll: self
]

{ #category : 'printing' }
String >> isLiteral [
	^ true
]

{ #category : 'private' }
String >> quoted [
	<primitive: 'String.quoted'>
]

{ #category : 'private' }
String >> append: aCharacter [
	"Grows in place, which is only for a string that is still being built."
	<primitive: 'String.append:'>
]

{ #category : 'private' }
String >> appendAll: characters [
	<primitive: 'String.appendAll:'>
	characters do: [ :each | self append: each ]
]

{ #category : 'private' }
String >> combineWith: operand using: selector [
	^ self error: 'Strings do no arithmetic. Join them with a comma, or send asNumber first.'
]

{ #category : 'private' }
String >> adaptToNumber: aNumber andSend: selector [
	^ self error: self shortPrintString , ' is a string, not a number. Send it asNumber first.'
]
