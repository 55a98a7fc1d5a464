Extension { #name : 'String' }

{ #category : 'searching' }
String >> beginsWith: prefix [
	"'core-1' beginsWith: 'core' >>> true"
	<primitive: 'String.beginsWith:'>
	^ super beginsWith: prefix
]

{ #category : 'searching' }
String >> endsWith: suffix [
	<primitive: 'String.endsWith:'>
	^ super endsWith: suffix
]

{ #category : 'searching' }
String >> includesSubstring: part [
	"'firewall' includesSubstring: 'rew' >>> true"
	<primitive: 'String.includesSubstring:'>
]

{ #category : 'searching' }
String >> includesSubstring: part caseSensitive: isSensitive [
	^ isSensitive
		ifTrue: [ self includesSubstring: part ]
		ifFalse: [ self asLowercase includesSubstring: part asLowercase ]
]

{ #category : 'searching' }
String >> findString: part [
	"'😀 on' findString: 'on' >>> 3"
	^ self findString: part startingAt: 1
]

{ #category : 'searching' }
String >> findString: part startingAt: start [
	<primitive: 'String.findString:startingAt:'>
]

{ #category : 'searching' }
String >> indexOfSubCollection: part startingAt: start [
	^ part isString
		ifTrue: [ self findString: part startingAt: start ]
		ifFalse: [ super indexOfSubCollection: part startingAt: start ]
]

{ #category : 'searching' }
String >> match: text [
	"In the receiver, * stands for any run of characters and # for any one. Case does not count."
	"'core-#*' match: 'Core-12' >>> true"
	"'*-1' match: 'core-12' >>> false"
	"'a*b*b' match: 'ab' >>> false"
	| pieces subject next lastStart |
	pieces := self asLowercase splitOn: $*.
	subject := text asLowercase.
	pieces size = 1 ifTrue: [ ^ pieces first size = subject size and: [ pieces first fits: subject at: 1 ] ].
	(pieces first fits: subject at: 1) ifFalse: [ ^ false ].
	next := pieces removeFirst size + 1.
	pieces allButLast do: [ :piece |
		[ piece fits: subject at: next ] whileFalse: [
			next > subject size ifTrue: [ ^ false ].
			next := next + 1 ].
		next := next + piece size ].
	lastStart := subject size - pieces last size + 1.
	^ lastStart >= next and: [ pieces last fits: subject at: lastStart ]
]

{ #category : 'testing' }
String >> isAllDigits [
	"'042' isAllDigits >>> true"
	^ self notEmpty and: [ self allSatisfy: #isDigit ]
]

{ #category : 'testing' }
String >> numArgs [
	"How many arguments the text takes as a selector, or -1."
	"#at:put: numArgs >>> 2"
	<primitive: 'String.numArgs'>
]

{ #category : 'splitting' }
String >> lines [
	"('a' , String crlf , 'b' , String lf) lines >>> #('a' 'b')"
	<primitive: 'String.lines'>
]

{ #category : 'splitting' }
String >> linesDo: aBlock [
	self lines do: aBlock
]

{ #category : 'splitting' }
String >> substrings [
	"' a  b ' substrings >>> #('a' 'b')"
	^ self substrings: String space , String tab , String crlf
]

{ #category : 'splitting' }
String >> substrings: separators [
	"The non-empty pieces between any of the separators."
	"'a,b;;c' substrings: ',;' >>> #('a' 'b' 'c')"
	| unified |
	separators isEmpty ifTrue: [ ^ { self copy } ].
	unified := self collect: [ :each |
		(separators includes: each) ifTrue: [ separators first ] ifFalse: [ each ] ].
	^ (unified splitOn: separators first) asArray reject: #isEmpty
]

{ #category : 'splitting' }
String >> join: aCollection [
	"', ' join: #('a' 2) >>> 'a, 2'"
	^ String streamContents: [ :stream |
		aCollection
			do: [ :each | stream nextPutAll: each asString ]
			separatedBy: [ stream nextPutAll: self ] ]
]

{ #category : 'trimming' }
String >> trimLeft [
	<primitive: 'String.trimLeft'>
]

{ #category : 'trimming' }
String >> trimRight [
	<primitive: 'String.trimRight'>
]

{ #category : 'trimming' }
String >> trimBoth [
	"'  on ' trimBoth >>> 'on'"
	^ self trimLeft trimRight
]

{ #category : 'trimming' }
String >> trim [
	^ self trimBoth
]

{ #category : 'trimming' }
String >> trimmed [
	^ self trimBoth
]

{ #category : 'trimming' }
String >> withoutPrefix: prefix [
	"'core-1' withoutPrefix: 'core-' >>> '1'"
	^ (self beginsWith: prefix) ifTrue: [ self allButFirst: prefix size ] ifFalse: [ self ]
]

{ #category : 'trimming' }
String >> withoutSuffix: suffix [
	^ (self endsWith: suffix) ifTrue: [ self allButLast: suffix size ] ifFalse: [ self ]
]

{ #category : 'trimming' }
String >> truncateTo: limit [
	^ self first: (limit min: self size)
]

{ #category : 'formatting' }
String >> format: arguments [
	"Fills each {1} from a sequence, or each {key} from a dictionary. A backslash escapes what follows."
	"'{1} is at {2}%' format: #('core' 42) >>> 'core is at 42%'"
	"'\{{name}}' format: { #name -> 'core' } asDictionary >>> '{core}'"
	| template |
	template := self readStream.
	^ String streamContents: [ :stream |
		template do: [ :each |
			each == ${
				ifTrue: [ stream << (arguments at: (template upTo: $}) asFormatKey) asString ]
				ifFalse: [ stream << (each == $\ ifTrue: [ template next: 1 ] ifFalse: [ each ]) ] ] ]
]

{ #category : 'formatting' }
String >> capitalized [
	"'router' capitalized >>> 'Router'"
	^ (self truncateTo: 1) asUppercase , self allButFirst
]

{ #category : 'formatting' }
String >> uncapitalized [
	^ (self truncateTo: 1) asLowercase , self allButFirst
]

{ #category : 'formatting' }
String >> padLeftTo: width [
	^ self padLeftTo: width with: Character space
]

{ #category : 'formatting' }
String >> padLeftTo: width with: aCharacter [
	"'7' padLeftTo: 3 with: $0 >>> '007'"
	^ (String new: (width - self size max: 0) withAll: aCharacter) , self
]

{ #category : 'formatting' }
String >> padRightTo: width [
	"'a' padRightTo: 3 >>> 'a  '"
	^ self padRightTo: width with: Character space
]

{ #category : 'formatting' }
String >> padRightTo: width with: aCharacter [
	^ self , (String new: (width - self size max: 0) withAll: aCharacter)
]

{ #category : 'formatting' }
String >> repeat: count [
	"'ab' repeat: 2 >>> 'abab'"
	^ String streamContents: [ :stream | count timesRepeat: [ stream nextPutAll: self ] ]
]

{ #category : 'formatting' }
String >> surroundedBy: aString [
	^ aString , self , aString
]

{ #category : 'formatting' }
String >> withArticle [
	"'Array' withArticle >>> 'an Array'"
	^ ((self notEmpty and: [ self first isVowel ]) ifTrue: [ 'an ' ] ifFalse: [ 'a ' ]) , self
]

{ #category : 'private' }
String >> asFormatKey [
	^ self isAllDigits ifTrue: [ self asInteger ] ifFalse: [ self ]
]

{ #category : 'private' }
String >> fits: text at: start [
	start + self size - 1 <= text size ifFalse: [ ^ false ].
	^ (1 to: self size) allSatisfy: [ :index |
		(self at: index) == $# or: [ (self at: index) == (text at: start + index - 1) ] ]
]
