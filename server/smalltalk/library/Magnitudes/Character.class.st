"
One Unicode code point, written $a. Equal characters are identical.

Convert with value, Character value:, asUppercase and asString. Classify with isLetter, isDigit, isVowel and
isSeparator. Character space, tab, cr and lf name those that cannot be seen.
"
Class {
	#name : 'Character',
	#superclass : 'Magnitude',
	#package : 'Magnitudes'
}

{ #category : 'instance creation' }
Character class >> value: codePoint [
	"Character value: 65 >>> $A"
	<primitive: 'Character class.value:'>
	^ self error: codePoint printString , ' is not the code point of a character.'
]

{ #category : 'instance creation' }
Character class >> codePoint: codePoint [
	^ self value: codePoint
]

{ #category : 'instance creation' }
Character class >> digitValue: anInteger [
	"Character digitValue: 11 >>> $B"
	^ (anInteger printStringBase: 36) first
]

{ #category : 'constants' }
Character class >> space [
	^ self value: 32
]

{ #category : 'constants' }
Character class >> tab [
	^ self value: 9
]

{ #category : 'constants' }
Character class >> cr [
	^ self value: 13
]

{ #category : 'constants' }
Character class >> lf [
	^ self value: 10
]

{ #category : 'accessing' }
Character >> codePoint [
	<primitive: 'Character.codePoint'>
]

{ #category : 'accessing' }
Character >> value [
	"$a value >>> 97"
	^ self codePoint
]

{ #category : 'accessing' }
Character >> digitValue [
	"$7 digitValue >>> 7"
	"$? digitValue >>> -1"
	^ ('0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' indexOf: self asUppercase) - 1
]

{ #category : 'comparing' }
Character >> < aCharacter [
	^ self codePoint < aCharacter codePoint
]

{ #category : 'comparing' }
Character >> hash [
	^ self codePoint
]

{ #category : 'testing' }
Character >> isCharacter [
	^ true
]

{ #category : 'testing' }
Character >> isLetter [
	"$Ж isLetter >>> true"
	<primitive: 'Character.isLetter'>
]

{ #category : 'testing' }
Character >> isDigit [
	<primitive: 'Character.isDigit'>
]

{ #category : 'testing' }
Character >> isAlphaNumeric [
	^ self isLetter or: [ self isDigit ]
]

{ #category : 'testing' }
Character >> isUppercase [
	<primitive: 'Character.isUppercase'>
]

{ #category : 'testing' }
Character >> isLowercase [
	<primitive: 'Character.isLowercase'>
]

{ #category : 'testing' }
Character >> isSeparator [
	"Character tab isSeparator >>> true"
	<primitive: 'Character.isSeparator'>
]

{ #category : 'testing' }
Character >> isVowel [
	"$E isVowel >>> true"
	^ 'aeiouAEIOU' includes: self
]

{ #category : 'converting' }
Character >> asCharacter [
	^ self
]

{ #category : 'converting' }
Character >> asInteger [
	^ self codePoint
]

{ #category : 'converting' }
Character >> asString [
	<primitive: 'Character.asString'>
]

{ #category : 'converting' }
Character >> asSymbol [
	^ self asString asSymbol
]

{ #category : 'converting' }
Character >> asUppercase [
	"$ж asUppercase >>> $Ж"
	<primitive: 'Character.asUppercase'>
]

{ #category : 'converting' }
Character >> asLowercase [
	<primitive: 'Character.asLowercase'>
]

{ #category : 'converting' }
Character >> to: last [
	"$a to: $c >>> #($a $b $c)"
	^ (self codePoint to: last codePoint) collect: #asCharacter
]

{ #category : 'splitting' }
Character >> join: aCollection [
	"$/ join: #(1 2) >>> '1/2'"
	^ self asString join: aCollection
]

{ #category : 'splitting' }
Character >> split: aString [
	"$, split: 'a,b' >>> #('a' 'b') asOrderedCollection"
	^ aString splitOn: self
]

{ #category : 'printing' }
Character >> printOn: aStream [
	"Character space printString >>> 'Character space'"
	| name |
	self isLiteral ifTrue: [ ^ aStream nextPut: $$; nextPut: self ].
	name := #(space tab cr lf) detect: [ :each | (Character perform: each) == self ] ifNone: [
		'value: ' , self codePoint printString ].
	aStream nextPutAll: 'Character '; nextPutAll: name
]

{ #category : 'printing' }
Character >> displayString [
	^ self asString
]

{ #category : 'printing' }
Character >> putOn: aStream [
	aStream nextPut: self
]

{ #category : 'printing' }
Character >> isLiteral [
	^ self codePoint > 32 and: [ (self codePoint between: 127 and: 160) not ]
]

{ #category : 'printing' }
Character >> isSelfEvaluating [
	^ true
]
