Extension { #name : 'String' }

{ #category : 'comparing' }
String >> = anObject [
	"'on' = #on >>> true"
	<primitive: 'String.='>
]

{ #category : 'comparing' }
String >> hash [
	"'on' hash = #on hash >>> true"
	<primitive: 'String.hash'>
]

{ #category : 'comparing' }
String >> < aString [
	"Strings sort by code point, so capitals come first."
	"'Zebra' < 'apple' >>> true"
	"'Ａ' < '😀' >>> true"
	^ (self orderAgainst: aString) < 0
]

{ #category : 'comparing' }
String >> <= aString [
	"'eth' <= 'eth0' >>> true"
	^ (self orderAgainst: aString) <= 0
]

{ #category : 'comparing' }
String >> > aString [
	"'eth2' > 'eth10' >>> true"
	^ (self orderAgainst: aString) > 0
]

{ #category : 'comparing' }
String >> >= aString [
	"'eth' >= #eth >>> true"
	^ (self orderAgainst: aString) >= 0
]

{ #category : 'comparing' }
String >> max: aString [
	"'fan' max: 'pump' >>> 'pump'"
	^ self > aString ifTrue: [ self ] ifFalse: [ aString ]
]

{ #category : 'comparing' }
String >> min: aString [
	"'fan' min: 'pump' >>> 'fan'"
	^ self < aString ifTrue: [ self ] ifFalse: [ aString ]
]

{ #category : 'collating' }
String >> compare: aString [
	"1, 2 or 3 as the receiver comes before, with or after the argument. Case does not count."
	"'Zebra' compare: 'apple' >>> 3"
	"'ON' compare: 'on' >>> 2"
	^ self compare: aString caseSensitive: false
]

{ #category : 'collating' }
String >> compare: aString caseSensitive: isSensitive [
	"When case counts, the order is the space, the digits, A a B b and so on, and then all else."
	"'apple' compare: 'Zebra' caseSensitive: true >>> 1"
	"'on' compare: 'ON' caseSensitive: true >>> 3"
	| differing |
	isSensitive ifFalse: [ ^ (self asUppercase orderAgainst: aString asUppercase) + 2 ].
	differing := (self charactersExactlyMatching: aString) + 1.
	differing > (self size min: aString size) ifTrue: [ ^ (self size - aString size) sign + 2 ].
	^ ((self at: differing) collationRank - (aString at: differing) collationRank) sign + 2
]

{ #category : 'collating' }
String >> sameAs: aString [
	"'ON' sameAs: 'on' >>> true"
	^ (self compare: aString) = 2
]

{ #category : 'collating' }
String >> caseInsensitiveLessOrEqual: aString [
	"#('b' 'C' 'a') sorted: #caseInsensitiveLessOrEqual: >>> #('a' 'b' 'C')"
	^ (self compare: aString) <= 2
]

{ #category : 'collating' }
String >> caseSensitiveLessOrEqual: aString [
	"#('b' 'B' 'a') sorted: #caseSensitiveLessOrEqual: >>> #('a' 'B' 'b')"
	^ (self compare: aString caseSensitive: true) <= 2
]

{ #category : 'likeness' }
String >> charactersExactlyMatching: aString [
	"The size of the start that both share."
	"'router' charactersExactlyMatching: 'rooter' >>> 2"
	| common |
	common := self size min: aString size.
	1 to: common do: [ :index | (self at: index) = (aString at: index) ifFalse: [ ^ index - 1 ] ].
	^ common
]

{ #category : 'likeness' }
String >> howManyMatch: aString [
	"At how many indices both have the same character."
	"'router' howManyMatch: 'rooter' >>> 5"
	^ (1 to: (self size min: aString size)) count: [ :index | (self at: index) = (aString at: index) ]
]

{ #category : 'likeness' }
String >> alike: aString [
	"A score for spelling: the shared start plus the shared end, and one more for sizes within one."
	"'Router' alike: 'rooter' >>> 6"
	| mine theirs |
	mine := self asUppercase.
	theirs := aString asUppercase.
	^ (mine charactersExactlyMatching: theirs) + (mine reversed charactersExactlyMatching: theirs reversed)
		+ ((mine size - theirs size) abs <= 1 ifTrue: [ 1 ] ifFalse: [ 0 ])
]

{ #category : 'matching' }
String >> match: text [
	"In the receiver, * stands for any run of characters and # for any one. Case does not count."
	"'core-#*' match: 'Core-12' >>> true"
	"'*-1' match: 'core-12' >>> false"
	"'a*b*b' match: 'ab' >>> false"
	| pattern subject afterStar starEnd |
	pattern := self asLowercase readStream.
	subject := text asLowercase readStream.
	[ subject atEnd ] whileFalse: [
		| wanted |
		(wanted := pattern next) == $*
			ifTrue: [
				afterStar := pattern position.
				starEnd := subject position ]
			ifFalse: [
				(subject next == wanted or: [ wanted == $# ]) ifFalse: [
					"Only the last star needs another try, with one character more."
					afterStar ifNil: [ ^ false ].
					pattern position: afterStar.
					subject position: (starEnd := starEnd + 1) ] ] ].
	^ pattern upToEnd allSatisfy: [ :each | each == $* ]
]

{ #category : 'private' }
String >> orderAgainst: aString [
	"-1, 0 or 1."
	<primitive: 'String.orderAgainst:'>
]
