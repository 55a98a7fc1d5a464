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
	^ self error: codePoint shortPrintString , ' is not the code point of a character.'
]

{ #category : 'instance creation' }
Character class >> codePoint: codePoint [
	"Character codePoint: 16r1F600 >>> $😀"
	^ self value: codePoint
]

{ #category : 'instance creation' }
Character class >> digitValue: anInteger [
	"Character digitValue: 11 >>> $B"
	^ self digits at: anInteger + 1 ifAbsent: [
		self error: 'A digit is worth 0 to 35, not ' , anInteger shortPrintString , '.' ]
]

{ #category : 'accessing' }
Character >> codePoint [
	"$ж codePoint >>> 1078"
	<primitive: 'Character.codePoint'>
]

{ #category : 'accessing' }
Character >> value [
	"$a value >>> 97"
	^ self codePoint
]

{ #category : 'accessing' }
Character >> asciiValue [
	"$0 asciiValue >>> 48"
	^ self codePoint
]

{ #category : 'accessing' }
Character >> charCode [
	"$é charCode >>> 233"
	^ self codePoint
]

{ #category : 'accessing' }
Character >> digitValue [
	"$7 digitValue >>> 7"
	"$f digitValue >>> 15"
	"$? digitValue >>> -1"
	^ self codePoint < 128 ifTrue: [ (Character digits indexOf: self asUppercase) - 1 ] ifFalse: [ -1 ]
]

{ #category : 'comparing' }
Character >> < aCharacter [
	"$Z < $a >>> true"
	aCharacter isCharacter ifFalse: [
		^ self error: 'Expected a Character, but got ' , aCharacter shortPrintString , '.' ].
	^ self codePoint < aCharacter codePoint
]

{ #category : 'comparing' }
Character >> hash [
	^ self codePoint
]

{ #category : 'comparing' }
Character >> sameAs: aCharacter [
	"$ж sameAs: $Ж >>> true"
	^ self asLowercase = aCharacter asLowercase
]

{ #category : 'testing' }
Character >> isCharacter [
	"$a isCharacter >>> true"
	^ true
]

{ #category : 'testing' }
Character >> isLetter [
	"$Ж isLetter >>> true"
	<primitive: 'Character.isLetter'>
]

{ #category : 'testing' }
Character >> isDigit [
	"'a1½٣' select: #isDigit >>> '1٣'"
	<primitive: 'Character.isDigit'>
]

{ #category : 'testing' }
Character >> isAlphaNumeric [
	"'a_1 ' select: #isAlphaNumeric >>> 'a1'"
	^ self isLetter or: [ self isDigit ]
]

{ #category : 'testing' }
Character >> isUppercase [
	"'aÉ1' select: #isUppercase >>> 'É'"
	<primitive: 'Character.isUppercase'>
]

{ #category : 'testing' }
Character >> isLowercase [
	"'aÉ1' select: #isLowercase >>> 'a'"
	<primitive: 'Character.isLowercase'>
]

{ #category : 'testing' }
Character >> isSeparator [
	"A space, tab, line feed, form feed or carriage return."
	"Character tab isSeparator >>> true"
	"Character nbsp isSeparator >>> false"
	^ self codePoint <= 32 and: [ #(32 9 10 12 13) includes: self codePoint ]
]

{ #category : 'testing' }
Character >> isVowel [
	"$E isVowel >>> true"
	^ 'aeiouAEIOU' includes: self
]

{ #category : 'testing' }
Character >> isSpecial [
	"Whether it can be part of a binary selector."
	"'a+(@' select: #isSpecial >>> '+@'"
	^ self asSymbol numArgs = 1
]

{ #category : 'testing' }
Character >> isOctetCharacter [
	"'éж' select: #isOctetCharacter >>> 'é'"
	^ self codePoint < 256
]

{ #category : 'testing' }
Character >> tokenish [
	"Whether it can be part of a name or a keyword."
	"'a_1: -' select: #tokenish >>> 'a_1:'"
	^ self isAlphaNumeric or: [ '_:' includes: self ]
]

{ #category : 'converting' }
Character >> asCharacter [
	"$a asCharacter >>> $a"
	^ self
]

{ #category : 'converting' }
Character >> asInteger [
	"$7 asInteger >>> 55"
	^ self codePoint
]

{ #category : 'converting' }
Character >> asUnicode [
	"$€ asUnicode >>> 8364"
	^ self codePoint
]

{ #category : 'converting' }
Character >> asString [
	"$😀 asString >>> '😀'"
	<primitive: 'Character.asString'>
]

{ #category : 'converting' }
Character >> asSymbol [
	"$+ asSymbol >>> #+"
	^ self asString asSymbol
]

{ #category : 'converting' }
Character >> asUppercase [
	"$ж asUppercase >>> $Ж"
	<primitive: 'Character.asUppercase'>
]

{ #category : 'converting' }
Character >> asLowercase [
	"$É asLowercase >>> $é"
	<primitive: 'Character.asLowercase'>
]

{ #category : 'converting' }
Character >> uppercase [
	"$a uppercase >>> $A"
	^ self asUppercase
]

{ #category : 'converting' }
Character >> lowercase [
	"$A lowercase >>> $a"
	^ self asLowercase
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

{ #category : 'printing' }
Character >> printOn: aStream [
	"Character space printString >>> 'Character space'"
	"(Character value: 7) printString >>> 'Character value: 7'"
	| name |
	(self codePoint > 32 and: [ self codePoint ~= 127 ]) ifTrue: [ ^ aStream nextPut: $$; nextPut: self ].
	name := Character controlNames
		detect: [ :each | (Character perform: each) == self ]
		ifNone: [ 'value: ' , self codePoint printString ].
	aStream nextPutAll: 'Character '; nextPutAll: name
]

{ #category : 'printing' }
Character >> printStringHex [
	"$z printStringHex >>> '7A'"
	^ self codePoint printStringBase: 16
]

{ #category : 'printing' }
Character >> hex [
	"$z hex >>> '16r7A'"
	^ '16r' , self printStringHex
]

{ #category : 'printing' }
Character >> displayString [
	"$a displayString >>> 'a'"
	^ self asString
]

{ #category : 'printing' }
Character >> putOn: aStream [
	"String streamContents: [ :stream | $a putOn: stream ] >>> 'a'"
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

{ #category : 'private' }
Character class >> digits [
	^ '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'
]

{ #category : 'private' }
Character >> collationRank [
	| rank |
	rank := ' 0123456789AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz' indexOf: self.
	^ rank > 0 ifTrue: [ rank ] ifFalse: [ 64 + self codePoint ]
]
