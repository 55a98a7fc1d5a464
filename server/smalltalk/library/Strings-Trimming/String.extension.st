Extension { #name : 'String' }

{ #category : 'trimming' }
String >> trimBoth [
	"'  on ' trimBoth >>> 'on'"
	^ self trimBoth: #isSeparator
]

{ #category : 'trimming' }
String >> trim [
	"' on ' trim >>> 'on'"
	^ self trimBoth
]

{ #category : 'trimming' }
String >> trimmed [
	"' on ' trimmed >>> 'on'"
	^ self trimBoth
]

{ #category : 'trimming' }
String >> trimLeft [
	"' on ' trimLeft >>> 'on '"
	^ self trimLeft: #isSeparator
]

{ #category : 'trimming' }
String >> trimRight [
	"' on ' trimRight >>> ' on'"
	^ self trimRight: #isSeparator
]

{ #category : 'trimming' }
String >> trimBoth: aBlock [
	"'1on23' trimBoth: #isDigit >>> 'on'"
	^ self trimLeft: aBlock right: aBlock
]

{ #category : 'trimming' }
String >> trimLeft: aBlock [
	"'0070' trimLeft: [ :each | each = $0 ] >>> '70'"
	^ self copyFrom: (self indexFrom: 1 where: [ :each | (aBlock value: each) not ]) to: self size
]

{ #category : 'trimming' }
String >> trimRight: aBlock [
	"'0070' trimRight: [ :each | each = $0 ] >>> '007'"
	^ self copyFrom: 1 to: (self findLast: [ :each | (aBlock value: each) not ])
]

{ #category : 'trimming' }
String >> trimLeft: leftBlock right: rightBlock [
	"'1a2b' trimLeft: #isDigit right: #isLetter >>> 'a2'"
	^ (self trimLeft: leftBlock) trimRight: rightBlock
]

{ #category : 'removing' }
String >> withoutPrefix: prefix [
	"'core-1' withoutPrefix: 'core-' >>> '1'"
	^ (self beginsWith: prefix) ifTrue: [ self allButFirst: prefix size ] ifFalse: [ self ]
]

{ #category : 'removing' }
String >> withoutSuffix: suffix [
	"'map.svg' withoutSuffix: '.svg' >>> 'map'"
	^ (self endsWith: suffix) ifTrue: [ self allButLast: suffix size ] ifFalse: [ self ]
]

{ #category : 'removing' }
String >> withoutLeadingDigits [
	"'12 pumps' withoutLeadingDigits >>> 'pumps'"
	^ self trimLeft: [ :each | each isDigit or: [ each isSeparator ] ]
]

{ #category : 'removing' }
String >> withoutTrailingDigits [
	"'pump 12' withoutTrailingDigits >>> 'pump'"
	^ self trimRight: [ :each | each isDigit or: [ each isSeparator ] ]
]

{ #category : 'removing' }
String >> withoutTrailingNewlines [
	"('on ' , String crlf) withoutTrailingNewlines >>> 'on '"
	^ self trimRight: [ :each | String crlf includes: each ]
]

{ #category : 'removing' }
String >> withoutQuoting [
	"Drops a matching pair of single or double quotes from the ends."
	"'''on''' withoutQuoting >>> 'on'"
	(self size >= 2 and: [ self first = self last and: [ '''"' includes: self first ] ]) ifFalse: [ ^ self ].
	^ self copyFrom: 2 to: self size - 1
]

{ #category : 'removing' }
String >> onlyLetters [
	"'eth-0/a' onlyLetters >>> 'etha'"
	^ self select: #isLetter
]

{ #category : 'removing' }
String >> withSeparatorsCompacted [
	"Each run of separators becomes one space."
	"('a ' , String tab , 'b  ') withSeparatorsCompacted >>> 'a b '"
	^ self withoutRepeatedSeparators collect: [ :each |
		each isSeparator ifTrue: [ Character space ] ifFalse: [ each ] ]
]

{ #category : 'removing' }
String >> withBlanksCondensed [
	"' feed   pump ' withBlanksCondensed >>> 'feed pump'"
	^ self trimBoth withoutRepeatedSeparators
]

{ #category : 'shortening' }
String >> truncateTo: limit [
	"'😀 on' truncateTo: 2 >>> '😀 '"
	^ self first: (limit min: self size)
]

{ #category : 'shortening' }
String >> truncateWithElipsisTo: limit [
	"'distribution' truncateWithElipsisTo: 7 >>> 'dist...'"
	^ self size <= limit ifTrue: [ self ] ifFalse: [ (self copyFrom: 1 to: limit - 3) , '...' ]
]

{ #category : 'shortening' }
String >> contractTo: limit [
	"Leaves out the middle, unless the limit is too small for that."
	"'distribution-12' contractTo: 9 >>> 'dis...-12'"
	"'distribution-12' contractTo: 8 >>> 'dis...12'"
	| kept |
	(self size <= limit or: [ limit < 5 ]) ifTrue: [ ^ self truncateTo: limit ].
	kept := limit - 3.
	^ (self first: kept - (kept // 2)) , '...' , (self last: kept // 2)
]

{ #category : 'private' }
String >> withoutRepeatedSeparators [
	| previous |
	previous := Character null.
	^ self reject: [ :each |
		| isRepeated |
		isRepeated := each isSeparator and: [ previous isSeparator ].
		previous := each.
		isRepeated ]
]
