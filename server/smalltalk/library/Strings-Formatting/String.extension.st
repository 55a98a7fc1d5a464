Extension { #name : 'String' }

{ #category : 'templates' }
String >> format: arguments [
	"Fills each {1} from a sequence, or each {key} from a dictionary. A backslash escapes what follows."
	"'{1} is at {2}%' format: #('core' 42) >>> 'core is at 42%'"
	"'\{{name}}' format: { #name -> 'core' } asDictionary >>> '{core}'"
	^ self expandFrom: ${ to: $} escapedBy: $\ using: [ :key |
		(arguments at: (key initialIntegerOrNil ifNil: [ key ])) asString ]
]

{ #category : 'templates' }
String >> expandMacrosWithArguments: arguments [
	"<1s> is a string argument, <1p> a printString, and <1?yes:no> a choice by a boolean. <n> and <l> are
	a line feed, <r> a carriage return and <t> a tab. A percent sign escapes what follows."
	"'<2s> is <1?on:off> %<<2p>>' expandMacrosWithArguments: #(false 'fan') >>> 'fan is off <''fan''>'"
	^ self expandFrom: $< to: $> escapedBy: $% using: [ :macro | macro expandedAsMacroWith: arguments ]
]

{ #category : 'templates' }
String >> expandMacros [
	"'a<t>b' expandMacros >>> ('a' , String tab , 'b')"
	^ self expandMacrosWithArguments: #()
]

{ #category : 'templates' }
String >> expandMacrosWith: argument [
	"'port <1p>' expandMacrosWith: 80 >>> 'port 80'"
	^ self expandMacrosWithArguments: { argument }
]

{ #category : 'templates' }
String >> expandMacrosWith: first with: second [
	"'<1s>:<2p>' expandMacrosWith: 'db' with: 80 >>> 'db:80'"
	^ self expandMacrosWithArguments: { first. second }
]

{ #category : 'templates' }
String >> expandMacrosWith: first with: second with: third [
	"'<3p><1p>' expandMacrosWith: 1 with: 2 with: 3 >>> '31'"
	^ self expandMacrosWithArguments: { first. second. third }
]

{ #category : 'templates' }
String >> expandMacrosWith: first with: second with: third with: fourth [
	"'<4p><2p>' expandMacrosWith: 1 with: 2 with: 3 with: 4 >>> '42'"
	^ self expandMacrosWithArguments: { first. second. third. fourth }
]

{ #category : 'case' }
String >> asUppercase [
	"'жук' asUppercase >>> 'ЖУК'"
	"'Maß' asUppercase >>> 'MAß'"
	<primitive: 'String.asUppercase'>
]

{ #category : 'case' }
String >> asLowercase [
	"'Core-Ж' asLowercase >>> 'core-ж'"
	<primitive: 'String.asLowercase'>
]

{ #category : 'case' }
String >> capitalized [
	"'router' capitalized >>> 'Router'"
	^ (self truncateTo: 1) asUppercase , (self copyFrom: 2 to: self size)
]

{ #category : 'case' }
String >> uncapitalized [
	"'WebHMI' uncapitalized >>> 'webHMI'"
	^ (self truncateTo: 1) asLowercase , (self copyFrom: 2 to: self size)
]

{ #category : 'case' }
String >> asCamelCase [
	"'main feed pump' asCamelCase >>> 'MainFeedPump'"
	^ '' join: (self substrings collect: #capitalized)
]

{ #category : 'case' }
String >> normalizeCamelCase [
	"'mainDCPump On' normalizeCamelCase >>> 'main DCPump On'"
	| previous |
	previous := Character space.
	^ String streamContents: [ :stream |
		self do: [ :each |
			(each isUppercase and: [ (previous isUppercase or: [ previous isSpaceSeparator ]) not ])
				ifTrue: [ stream space ].
			previous := stream nextPut: each ] ]
]

{ #category : 'padding' }
String >> padLeftTo: width [
	"'😀' padLeftTo: 3 >>> '  😀'"
	^ self padLeftTo: width with: Character space
]

{ #category : 'padding' }
String >> padLeftTo: width with: aCharacter [
	"'7' padLeftTo: 3 with: $0 >>> '007'"
	^ (String new: (width - self size max: 0) withAll: aCharacter) , self
]

{ #category : 'padding' }
String >> padRightTo: width [
	"'a' padRightTo: 3 >>> 'a  '"
	^ self padRightTo: width with: Character space
]

{ #category : 'padding' }
String >> padRightTo: width with: aCharacter [
	"'on' padRightTo: 4 with: $. >>> 'on..'"
	^ self asString , (String new: (width - self size max: 0) withAll: aCharacter)
]

{ #category : 'quoting' }
String >> surroundedBy: aString [
	"'on' surroundedBy: '**' >>> '**on**'"
	^ '' , aString , self , aString
]

{ #category : 'quoting' }
String >> surroundedBySingleQuotes [
	"'on' surroundedBySingleQuotes >>> '''on'''"
	^ self surroundedBy: ''''
]

{ #category : 'quoting' }
String >> escapeCharacter: aCharacter [
	"'5% of 9%' escapeCharacter: $% >>> '5%% of 9%%'"
	^ self copyReplaceAll: aCharacter asString with: (aCharacter asString repeat: 2)
]

{ #category : 'quoting' }
String >> unescapeCharacter: aCharacter [
	"Drops the character, and keeps whatever follows it."
	"'5%% of %9%' unescapeCharacter: $% >>> '5% of 9'"
	^ self expandFrom: nil to: nil escapedBy: aCharacter using: nil
]

{ #category : 'wording' }
String >> withArticle [
	"'Array' withArticle >>> 'an Array'"
	^ ((self notEmpty and: [ self first isVowel ]) ifTrue: [ 'an ' ] ifFalse: [ 'a ' ]) , self
]

{ #category : 'wording' }
String >> asPluralBasedOn: countOrCollection [
	"'link' asPluralBasedOn: 2 >>> 'links'"
	"'link' asPluralBasedOn: #(7) >>> 'link'"
	| count |
	count := countOrCollection isCollection ifTrue: [ countOrCollection size ] ifFalse: [ countOrCollection ].
	^ count = 1 ifTrue: [ self ] ifFalse: [ self , 's' ]
]

{ #category : 'private' }
String >> expandFrom: opening to: closing escapedBy: escape using: aBlock [
	| template |
	template := self readStream.
	^ String streamContents: [ :stream |
		template do: [ :each |
			each == opening
				ifTrue: [ stream nextPutAll: (aBlock value: (template upTo: closing)) ]
				ifFalse: [ stream << (each == escape ifTrue: [ template next: 1 ] ifFalse: [ each ]) ] ] ]
]

{ #category : 'private' }
String >> expandedAsMacroWith: arguments [
	| macro kind argument |
	macro := (self trimLeft: #isDigit) readStream.
	kind := (macro next: 1) asLowercase.
	(kind = 'n' or: [ kind = 'l' ]) ifTrue: [ ^ String lf ].
	kind = 'r' ifTrue: [ ^ String cr ].
	kind = 't' ifTrue: [ ^ String tab ].
	(self startsWithDigit and: [ #('s' 'p' '?') includes: kind ]) ifFalse: [
		^ self error: 'There is no macro <' , (self contractTo: 20) , '>. Write %< for a plain <.' ].
	argument := arguments at: self initialIntegerOrNil.
	kind = 's' ifTrue: [ ^ argument asString ].
	kind = 'p' ifTrue: [ ^ argument printString ].
	^ argument ifTrue: [ macro upTo: $: ] ifFalse: [ macro skipTo: $:; upToEnd ]
]

{ #category : 'case' }
String >> translateToUppercase [
	"Changes the receiver itself."
	"'up' copy translateToUppercase >>> 'UP'"
	self replaceFrom: 1 to: self size with: self asUppercase
]

{ #category : 'case' }
String >> translateToLowercase [
	"Changes the receiver itself."
	"'UP' copy translateToLowercase >>> 'up'"
	self replaceFrom: 1 to: self size with: self asLowercase
]

{ #category : 'formatting' }
String >> asComment [
	"The receiver as a comment in source code: between double quotes, and with its own doubled."
	"'dry' asComment size >>> 5"
	^ '"' , (self copyReplaceAll: '"' with: '""') , '"'
]
