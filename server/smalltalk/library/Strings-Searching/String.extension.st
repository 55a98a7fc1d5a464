Extension { #name : 'String' }

{ #category : 'testing' }
String >> beginsWith: prefix [
	"'core-1' beginsWith: 'core' >>> true"
	<primitive: 'String.beginsWith:'>
	^ super beginsWith: prefix
]

{ #category : 'testing' }
String >> beginsWith: prefix caseSensitive: isSensitive [
	"'core-1' beginsWith: 'CORE' caseSensitive: false >>> true"
	^ (self foldedUnless: isSensitive) beginsWith: (prefix foldedUnless: isSensitive)
]

{ #category : 'testing' }
String >> endsWith: suffix [
	"'core-1' endsWith: '-1' >>> true"
	<primitive: 'String.endsWith:'>
	^ super endsWith: suffix
]

{ #category : 'testing' }
String >> endsWith: suffix caseSensitive: isSensitive [
	"'map.SVG' endsWith: '.svg' caseSensitive: false >>> true"
	^ (self foldedUnless: isSensitive) endsWith: (suffix foldedUnless: isSensitive)
]

{ #category : 'testing' }
String >> includesSubstring: part [
	"'firewall' includesSubstring: 'rew' >>> true"
	<primitive: 'String.includesSubstring:'>
]

{ #category : 'testing' }
String >> includesSubstring: part caseSensitive: isSensitive [
	"'firewall' includesSubstring: 'WALL' caseSensitive: false >>> true"
	^ (self findString: part startingAt: 1 caseSensitive: isSensitive) > 0
]

{ #category : 'testing' }
String >> includesSubstring: part at: start [
	"'😀 on' includesSubstring: 'on' at: 3 >>> true"
	| stop |
	stop := start + part size - 1.
	^ start >= 1 and: [ stop <= self size and: [ (self copyFrom: start to: stop) = part ] ]
]

{ #category : 'searching' }
String >> indexOf: aCharacter startingAt: start [
	"'a😀a' indexOf: $a startingAt: 2 >>> 3"
	<primitive: 'String.indexOf:startingAt:'>
]

{ #category : 'searching' }
String >> findString: part [
	"'😀 on' findString: 'on' >>> 3"
	^ self findString: part startingAt: 1
]

{ #category : 'searching' }
String >> findString: part startingAt: start [
	"'on 😀 on' findString: 'on' startingAt: 2 >>> 6"
	"'on' findString: 'off' startingAt: 1 >>> 0"
	<primitive: 'String.findString:startingAt:'>
]

{ #category : 'searching' }
String >> findString: part startingAt: start caseSensitive: isSensitive [
	"'ßİ ON' findString: 'on' startingAt: 1 caseSensitive: false >>> 4"
	^ (self foldedUnless: isSensitive) findString: (part foldedUnless: isSensitive) startingAt: start
]

{ #category : 'searching' }
String >> findLastOccurrenceOfString: part startingAt: start [
	"'on, on, off' findLastOccurrenceOfString: 'on' startingAt: 1 >>> 5"
	| last found |
	last := 0.
	[ (found := self findString: part startingAt: (start max: last + 1)) > 0 ] whileTrue: [ last := found ].
	^ last
]

{ #category : 'searching' }
String >> indexOfSubCollection: part [
	"'firewall' indexOfSubCollection: 'wall' >>> 5"
	^ self indexOfSubCollection: part startingAt: 1
]

{ #category : 'searching' }
String >> indexOfSubCollection: part startingAt: start [
	"'firewall' indexOfSubCollection: #($l $l) startingAt: 2 >>> 7"
	^ part isString
		ifTrue: [ self findString: part startingAt: start ]
		ifFalse: [ super indexOfSubCollection: part startingAt: start ]
]

{ #category : 'searching' }
String >> allRangesOfSubstring: part [
	"'😀aaaaa' allRangesOfSubstring: 'aa' >>> { 2 to: 3. 4 to: 5 }"
	| next found |
	next := 1.
	^ Array streamContents: [ :ranges |
		[ (found := self findString: part startingAt: next) > 0 ] whileTrue: [
			next := found + part size.
			ranges nextPut: (found to: next - 1) ] ]
]

{ #category : 'searching' }
String >> findDelimiters: delimiters startingAt: start [
	"One past the end if there is none."
	"'a,b;c' findDelimiters: ',;' startingAt: 3 >>> 4"
	^ self indexFrom: start where: [ :each | delimiters includes: each ]
]

{ #category : 'searching' }
String >> skipDelimiters: delimiters startingAt: start [
	"'a,;b' skipDelimiters: ',;' startingAt: 2 >>> 4"
	^ self indexFrom: start where: [ :each | (delimiters includes: each) not ]
]

{ #category : 'searching' }
String >> lastSpacePosition [
	"'main feed pump' lastSpacePosition >>> 10"
	^ self findLast: #isSeparator
]

{ #category : 'searching' }
String >> wordBefore: index [
	"The letters, digits, colons and underscores that end at the index."
	"'😀 feed pump' wordBefore: 5 >>> 'fee'"
	| upToIndex |
	upToIndex := self copyFrom: 1 to: index.
	^ upToIndex allButFirst: (upToIndex trimRight: #tokenish) size
]

{ #category : 'private' }
String >> indexFrom: start where: aBlock [
	start to: self size do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ self size + 1
]

{ #category : 'private' }
String >> foldedUnless: isCaseSensitive [
	^ isCaseSensitive ifTrue: [ self ] ifFalse: [ self asUppercase ]
]
