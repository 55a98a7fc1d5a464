Extension { #name : 'String' }

{ #category : 'converting' }
String >> asString [
	"'on' asString >>> 'on'"
	^ self
]

{ #category : 'converting' }
String >> asSymbol [
	"'on' asSymbol == #on >>> true"
	<primitive: 'String.asSymbol'>
]

{ #category : 'numbers' }
String >> asNumber [
	"The number at the start of the text."
	"'-2.5' asNumber >>> -2.5"
	"'16rFF bar' asNumber >>> 255"
	<primitive: 'String.asNumber'>
	^ self error: self shortPrintString , ' is not a number.'
]

{ #category : 'numbers' }
String >> asInteger [
	"The first integer in the text, or nil."
	"'port 80' asInteger >>> 80"
	<primitive: 'String.asInteger'>
	^ nil
]

{ #category : 'numbers' }
String >> asSignedInteger [
	"'at -4.5' asSignedInteger >>> -4"
	^ self asInteger
]

{ #category : 'numbers' }
String >> asUnsignedInteger [
	"'core-4' asUnsignedInteger >>> 4"
	^ self asInteger ifNotNil: [ :found | found abs ]
]

{ #category : 'numbers' }
String >> initialIntegerOrNil [
	"'24 ports' initialIntegerOrNil >>> 24"
	"'port 24' initialIntegerOrNil >>> nil"
	^ self startsWithDigit ifTrue: [ self asInteger ]
]

{ #category : 'numbers' }
String >> squeezeOutNumber [
	"The first number anywhere in the text."
	"'at -4.5 or 7' squeezeOutNumber >>> -4.5"
	| start |
	start := self findFirst: [ :each | each between: $0 and: $9 ].
	start = 0 ifTrue: [ ^ self error: self shortPrintString , ' has no number in it.' ].
	(self includesSubstring: '-' at: start - 1) ifTrue: [ start := start - 1 ].
	^ (self copyFrom: start to: self size) asNumber
]

{ #category : 'numbers' }
String >> stemAndNumericSuffix [
	"The stem keeps at least one character."
	"'eth12' stemAndNumericSuffix >>> #('eth' 12)"
	| stem |
	stem := self truncateTo: ((self trimRight: #isDigit) size max: 1).
	^ { stem. (self allButFirst: stem size) asInteger ifNil: [ 0 ] }
]

{ #category : 'numbers' }
String >> numericSuffix [
	"'core-12' numericSuffix >>> 12"
	"'core' numericSuffix >>> 0"
	^ self stemAndNumericSuffix last
]

{ #category : 'numbers' }
String >> romanNumber [
	"'MCMXIV' romanNumber >>> 1914"
	| values |
	(self beginsWith: '-') ifTrue: [ ^ self allButFirst romanNumber negated ].
	values := self asArray collect: [ :each |
		#(1 5 10 50 100 500 1000) at: ('IVXLCDM' indexOf: each) ifAbsent: [
			^ self error: self shortPrintString , ' is not a Roman numeral.' ] ].
	^ (1 to: values size) inject: 0 into: [ :sum :index |
		| value |
		value := values at: index.
		value < (values at: index + 1 ifAbsent: [ 0 ]) ifTrue: [ sum - value ] ifFalse: [ sum + value ] ]
]

{ #category : 'selectors' }
String >> numArgs [
	"How many arguments the text takes as a selector, or -1."
	"#at:put: numArgs >>> 2"
	<primitive: 'String.numArgs'>
]

{ #category : 'selectors' }
String >> keywords [
	"#at:put: keywords >>> #('at:' 'put:')"
	"#size keywords >>> #('size')"
	| stream |
	stream := self readStream.
	^ Array streamContents: [ :keywords |
		[ stream atEnd ] whileFalse: [
			| word |
			word := stream upTo: $:.
			keywords nextPut: (stream peekBack == $: ifTrue: [ word , ':' ] ifFalse: [ word ]) ] ]
]

{ #category : 'selectors' }
String >> asValidSelector [
	"Keeps only colons and ASCII letters and digits, and puts a v before a keyword that starts with a digit."
	"'Set level: 2nd tank:' asValidSelector >>> #setlevel:v2ndtank:"
	| kept words |
	kept := self select: [ :each | each == $: or: [ each codePoint < 128 and: [ each isAlphaNumeric ] ] ].
	words := (kept substrings: ':') collect: [ :each |
		each startsWithDigit ifTrue: [ 'v' , each ] ifFalse: [ each uncapitalized ] ].
	words isEmpty ifTrue: [ words := #('v') ].
	^ ((':' join: words) , (self endsWithAColon ifTrue: [ ':' ] ifFalse: [ '' ])) asSymbol
]
