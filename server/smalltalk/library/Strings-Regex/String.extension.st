Extension { #name : 'String' }

{ #category : 'converting' }
String >> asRegex [
	"'[a-c]+' asRegex matches: 'cab' >>> true"
	^ RxMatcher forString: self
]

{ #category : 'converting' }
String >> asRegexIgnoringCase [
	"'[a-c]+' asRegexIgnoringCase matches: 'CAB' >>> true"
	^ RxMatcher forString: self ignoreCase: true
]

{ #category : 'matching' }
String >> matchesRegex: pattern [
	"'10.0.0.7' matchesRegex: '(\d{1,3}\.){3}\d+' >>> true"
	^ pattern asRegex matches: self
]

{ #category : 'matching' }
String >> matchesRegexIgnoringCase: pattern [
	"'ETH0' matchesRegexIgnoringCase: 'eth\d' >>> true"
	^ pattern asRegexIgnoringCase matches: self
]

{ #category : 'matching' }
String >> prefixMatchesRegex: pattern [
	"'eth0 up' prefixMatchesRegex: 'eth\d' >>> true"
	^ pattern asRegex matchesPrefix: self
]

{ #category : 'matching' }
String >> prefixMatchesRegexIgnoringCase: pattern [
	"'ETH0 up' prefixMatchesRegexIgnoringCase: 'eth\d' >>> true"
	^ pattern asRegexIgnoringCase matchesPrefix: self
]

{ #category : 'enumerating' }
String >> allRegexMatches: pattern [
	"'eth0, eth12' allRegexMatches: '\d+' >>> #('0' '12') asOrderedCollection"
	^ pattern asRegex matchesIn: self
]

{ #category : 'enumerating' }
String >> allRangesOfRegexMatches: pattern [
	"'eth12' allRangesOfRegexMatches: '\d+' >>> (OrderedCollection with: (4 to: 5))"
	^ pattern asRegex matchingRangesIn: self
]

{ #category : 'enumerating' }
String >> regex: pattern matchesCollect: aBlock [
	"'eth0, eth12' regex: '\w+' matchesCollect: #size >>> #(4 5) asOrderedCollection"
	^ pattern asRegex matchesIn: self collect: aBlock
]

{ #category : 'enumerating' }
String >> regex: pattern matchesDo: aBlock [
	"String streamContents: [ :all | 'a1b2' regex: '\D' matchesDo: [ :each | all << each ] ] >>> 'ab'"
	pattern asRegex matchesIn: self do: aBlock
]

{ #category : 'replacing' }
String >> copyWithRegex: pattern matchesReplacedWith: replacement [
	"'a  b   c' copyWithRegex: '\s+' matchesReplacedWith: '-' >>> 'a-b-c'"
	^ pattern asRegex copy: self replacingMatchesWith: replacement
]

{ #category : 'replacing' }
String >> copyWithRegex: pattern matchesTranslatedUsing: aBlock [
	"'eth12' copyWithRegex: '\d+' matchesTranslatedUsing: #reversed >>> 'eth21'"
	^ pattern asRegex copy: self translatingMatchesUsing: aBlock
]
