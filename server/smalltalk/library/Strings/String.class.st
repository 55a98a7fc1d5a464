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
String class >> new [
	"String new >>> ''"
	^ '' copy
]

{ #category : 'instance creation' }
String class >> new: size [
	"(String new: 2) last >>> Character null"
	^ self new: size withAll: Character null
]

{ #category : 'instance creation' }
String class >> new: size withAll: aCharacter [
	"String new: 3 withAll: $- >>> '---'"
	<primitive: 'String class.new:withAll:'>
]

{ #category : 'instance creation' }
String class >> withAll: characters [
	"String withAll: #($h $i) >>> 'hi'"
	<primitive: 'String class.withAll:'>
	^ String withAll: characters asArray
]

{ #category : 'instance creation' }
String class >> fromString: aString [
	"String fromString: #on >>> 'on'"
	^ self withAll: aString
]

{ #category : 'instance creation' }
String class >> value: codePoint [
	"String value: 66 >>> 'B'"
	^ self with: (Character value: codePoint)
]

{ #category : 'constants' }
String class >> empty [
	"String empty >>> ''"
	^ self new
]

{ #category : 'constants' }
String class >> cr [
	"String cr first >>> Character cr"
	^ Character cr asString
]

{ #category : 'constants' }
String class >> lf [
	"String lf first >>> Character lf"
	^ Character lf asString
]

{ #category : 'constants' }
String class >> crlf [
	"String crlf asByteArray >>> #[13 10]"
	^ self cr , self lf
]

{ #category : 'constants' }
String class >> tab [
	"String tab first >>> Character tab"
	^ Character tab asString
]

{ #category : 'constants' }
String class >> space [
	"String space >>> ' '"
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

{ #category : 'copying' }
String >> shallowCopy [
	<primitive: 'String.shallowCopy'>
]

{ #category : 'copying' }
String >> , aString [
	"'core-' , 1 printString >>> 'core-1'"
	<primitive: 'String.,'>
	aString isCollection ifTrue: [ ^ self , (String withAll: aString) ].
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
	(old isCollection and: [ new isCollection ]) ifFalse: [
		^ self error: 'copyReplaceAll:with: takes two strings. Send a character asString first.' ].
	^ self copyReplaceAll: (String withAll: old) with: (String withAll: new)
]

{ #category : 'copying' }
String >> copyReplaceAll: old with: new asTokens: wholeWordsOnly [
	"'on only' copyReplaceAll: 'on' with: 'up' asTokens: false >>> 'up uply'"
	^ wholeWordsOnly
		ifTrue: [ self copyReplaceTokens: old with: new ]
		ifFalse: [ self copyReplaceAll: old with: new ]
]

{ #category : 'copying' }
String >> copyReplaceTokens: old with: new [
	"Replaces only where no letter or digit is next to the old text."
	"'on only, on' copyReplaceTokens: 'on' with: 'up' >>> 'up only, up'"
	| kept next found |
	kept := next := 1.
	^ String streamContents: [ :stream |
		[ (found := self findString: old startingAt: next) > 0 ] whileTrue: [
			(self isAlphaNumericAt: found - 1) | (self isAlphaNumericAt: found + old size)
				ifTrue: [ next := found + 1 ]
				ifFalse: [
					stream nextPutAll: (self copyFrom: kept to: found - 1); nextPutAll: new.
					kept := next := found + old size ] ].
		stream nextPutAll: (self copyFrom: kept to: self size) ]
]

{ #category : 'copying' }
String >> copyUpToSubstring: part [
	"'a->b->c' copyUpToSubstring: '->' >>> 'a'"
	^ self readStream upToAll: part
]

{ #category : 'copying' }
String >> repeat: count [
	"'ab' repeat: 2 >>> 'abab'"
	<primitive: 'String.repeat:'>
]

{ #category : 'testing' }
String >> isString [
	"#on isString >>> true"
	^ true
]

{ #category : 'testing' }
String >> isAllDigits [
	"'042' isAllDigits >>> true"
	"'' isAllDigits >>> false"
	^ self notEmpty and: [ self allSatisfy: #isDigit ]
]

{ #category : 'testing' }
String >> isAllAlphaNumerics [
	"'eth0' isAllAlphaNumerics >>> true"
	"'eth-0' isAllAlphaNumerics >>> false"
	^ self allSatisfy: #isAlphaNumeric
]

{ #category : 'testing' }
String >> isAllSeparators [
	"String crlf isAllSeparators >>> true"
	^ self allSatisfy: #isSeparator
]

{ #category : 'testing' }
String >> isAsciiString [
	"'Zürich' isAsciiString >>> false"
	^ self allSatisfy: [ :each | each codePoint < 128 ]
]

{ #category : 'testing' }
String >> isByteString [
	"'Zürich' isByteString >>> true"
	^ self allSatisfy: #isOctetCharacter
]

{ #category : 'testing' }
String >> isWideString [
	"'жук' isWideString >>> true"
	^ self isByteString not
]

{ #category : 'testing' }
String >> startsWithDigit [
	"'4th' startsWithDigit >>> true"
	^ self notEmpty and: [ self first isDigit ]
]

{ #category : 'testing' }
String >> endsWithDigit [
	"'eth0' endsWithDigit >>> true"
	^ self notEmpty and: [ self last isDigit ]
]

{ #category : 'testing' }
String >> endsWithAColon [
	"'usage:' endsWithAColon >>> true"
	^ self endsWith: ':'
]

{ #category : 'printing' }
String >> printOn: aStream [
	"'it''s' printString size >>> 7"
	aStream nextPutAll: self quoted
]

{ #category : 'printing' }
String >> displayString [
	"#on displayString >>> 'on'"
	^ self asString
]

{ #category : 'printing' }
String >> putOn: aStream [
	"Array streamContents: [ :stream | 'on' putOn: stream ] >>> #($o $n)"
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
String >> isAlphaNumericAt: index [
	^ (self at: index ifAbsent: [ Character space ]) isAlphaNumeric
]

{ #category : 'private' }
String >> combineWith: operand using: selector [
	^ self error: 'Strings do no arithmetic. Join them with a comma, or send asNumber first.'
]

{ #category : 'private' }
String >> adaptToNumber: aNumber andSend: selector [
	^ self error: self shortPrintString , ' is a string, not a number. Send it asNumber first.'
]
