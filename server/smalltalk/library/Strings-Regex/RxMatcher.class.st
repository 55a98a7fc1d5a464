"
A regular expression, as '\d+' asRegex answers it.

Test with matches:, matchesPrefix: and search:, then read the groups with subexpression:. Go through all
matches with matchesIn:, matchingRangesIn:, copy:replacingMatchesWith: and split:.
"
Class {
	#name : 'RxMatcher',
	#superclass : 'Object',
	#instVars : [ 'pattern', 'ignoresCase', 'lastMatch' ],
	#package : 'Strings-Regex'
}

{ #category : 'instance creation' }
RxMatcher class >> forString: aString [
	"(RxMatcher forString: 'on') matches: 'ON' >>> false"
	^ self forString: aString ignoreCase: false
]

{ #category : 'instance creation' }
RxMatcher class >> forString: aString ignoreCase: aBoolean [
	"(RxMatcher forString: 'on' ignoreCase: true) matches: 'ON' >>> true"
	^ self new setPattern: aString ignoresCase: aBoolean
]

{ #category : 'matching' }
RxMatcher >> matches: aString [
	"Whether the match at the start takes the whole string. Of alternatives, put the longer first."
	"'eth\d+' asRegex matches: 'eth12' >>> true"
	"'eth\d' asRegex matches: 'eth12' >>> false"
	^ (self matchesPrefix: aString) and: [ lastMatch first = aString ]
]

{ #category : 'matching' }
RxMatcher >> matchesPrefix: aString [
	"'eth\d' asRegex matchesPrefix: 'eth12' >>> true"
	^ (lastMatch := self matchAtStartOf: aString) notNil
]

{ #category : 'matching' }
RxMatcher >> search: aString [
	"'\d' asRegex search: 'eth12' >>> true"
	^ (lastMatch := self firstMatchIn: aString) notNil
]

{ #category : 'matching' }
RxMatcher >> subexpression: index [
	"Of the last match: 1 is all of it, 2 its first group, and so on. A group that took no part is nil."
	"'(\w+)=(\d+)' asRegex search: 'set mtu=1500'; subexpression: 3 >>> '1500'"
	^ lastMatch ifNotNil: [ lastMatch at: index ]
]

{ #category : 'matching' }
RxMatcher >> subexpressionCount [
	"'(a)(b(c))' asRegex subexpressionCount >>> 4"
	^ ((RxMatcher forString: '|' , pattern) matchAtStartOf: '') size
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString [
	"'\d+' asRegex matchesIn: '10.0.7' >>> #('10' '0' '7') asOrderedCollection"
	^ self matchesIn: aString collect: #yourself
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString collect: aBlock [
	"'\d+' asRegex matchesIn: '10.7' collect: #asNumber >>> #(10 7) asOrderedCollection"
	| results |
	results := OrderedCollection new.
	self matchesIn: aString do: [ :each | results add: (aBlock value: each) ].
	^ results
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString do: aBlock [
	"String streamContents: [ :all | '\d' asRegex matchesIn: 'a1b2' do: [ :each | all << each ] ] >>> '12'"
	self scan: aString gapsDo: [ :gap | ] matchesDo: aBlock
]

{ #category : 'enumerating' }
RxMatcher >> matchingRangesIn: aString [
	"'\d+' asRegex matchingRangesIn: '😀12 3' >>> { 2 to: 3. 5 to: 5 } asOrderedCollection"
	| ranges passed |
	ranges := OrderedCollection new.
	passed := 0.
	self
		scan: aString
		gapsDo: [ :gap | passed := passed + gap size ]
		matchesDo: [ :match | ranges add: (passed + 1 to: (passed := passed + match size)) ].
	^ ranges
]

{ #category : 'enumerating' }
RxMatcher >> split: aString indicesDo: aBlock [
	"' *, *' asRegex split: 'a , b,c' >>> #('a' 'b' 'c') asOrderedCollection"
	| start |
	start := 1.
	(self matchingRangesIn: aString) do: [ :range |
		range isEmpty ifFalse: [
			aBlock value: start value: range first - 1.
			start := range last + 1 ] ].
	aBlock value: start value: aString size
]

{ #category : 'replacing' }
RxMatcher >> copy: aString replacingMatchesWith: replacement [
	"'\d+' asRegex copy: 'eth10/2' replacingMatchesWith: '$&' >>> 'eth$&/$&'"
	^ self copy: aString translatingMatchesUsing: [ :each | replacement ]
]

{ #category : 'replacing' }
RxMatcher >> copy: aString translatingMatchesUsing: aBlock [
	"'\<\w' asRegex copy: 'feed pump' translatingMatchesUsing: #asUppercase >>> 'Feed Pump'"
	^ String streamContents: [ :stream |
		self
			scan: aString
			gapsDo: [ :gap | stream nextPutAll: gap ]
			matchesDo: [ :match | stream nextPutAll: (aBlock value: match) ] ]
]

{ #category : 'converting' }
RxMatcher >> asRegex [
	"'eth0' matchesRegex: 'eth.' asRegex >>> true"
	^ self
]

{ #category : 'private' }
RxMatcher >> setPattern: aString ignoresCase: aBoolean [
	pattern := aString copy.
	ignoresCase := aBoolean.
	self checkSyntax
]

{ #category : 'private' }
RxMatcher >> scan: aString gapsDo: gapBlock matchesDo: matchBlock [
	(self piecesOf: aString) do: [ :each |
		each isString
			ifTrue: [ gapBlock value: each ]
			ifFalse: [ matchBlock value: (lastMatch := each) first ] ]
]

{ #category : 'private' }
RxMatcher >> checkSyntax [
	<primitive: 'RxMatcher.checkSyntax'>
]

{ #category : 'private' }
RxMatcher >> matchAtStartOf: aString [
	"A match is an array of its subexpressions."
	<primitive: 'RxMatcher.matchAtStartOf:'>
]

{ #category : 'private' }
RxMatcher >> firstMatchIn: aString [
	<primitive: 'RxMatcher.firstMatchIn:'>
]

{ #category : 'private' }
RxMatcher >> piecesOf: aString [
	"The matches, with the text before, between and after them."
	<primitive: 'RxMatcher.piecesOf:'>
]
