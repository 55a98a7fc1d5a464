Extension { #name : 'String' }

{ #category : 'splitting' }
String >> substrings [
	"' a  b ' substrings >>> #('a' 'b')"
	^ self runsWithout: #isSeparator
]

{ #category : 'splitting' }
String >> substrings: separators [
	"The non-empty pieces between any of the separators."
	"'a,b;;c' substrings: ',;' >>> #('a' 'b' 'c')"
	separators isCharacter ifTrue: [ ^ self substrings: separators asString ].
	^ self runsWithout: [ :each | separators includes: each ]
]

{ #category : 'splitting' }
String >> findTokens: separators [
	"'10.0..1' findTokens: $. >>> #('10' '0' '1') asOrderedCollection"
	^ (self substrings: separators) asOrderedCollection
]

{ #category : 'splitting' }
String >> findTokens: separators escapedBy: quotes [
	"Splits as in a spreadsheet's row: empty pieces stay, and separators between quotes do not count."
	"'a,,|b,c||d|' findTokens: ',' escapedBy: '|' >>> #('a' '' 'b,c|d') asOrderedCollection"
	| row tokens token |
	tokens := OrderedCollection new.
	self isEmpty ifTrue: [ ^ tokens ].
	row := self readStream.
	token := String new writeStream.
	row do: [ :each |
		(quotes asString includes: each)
			ifTrue: [ [ token << (row upTo: each). row peekFor: each ] whileTrue: [ token << each ] ]
			ifFalse: [
				(separators asString includes: each)
					ifTrue: [ tokens add: token contents. token resetContents ]
					ifFalse: [ token << each ] ] ].
	^ tokens add: token contents; yourself
]

{ #category : 'splitting' }
String >> join: aCollection [
	"', ' join: #('a' 2) >>> 'a, 2'"
	^ String streamContents: [ :stream |
		aCollection
			do: [ :each | stream nextPutAll: each asString ]
			separatedBy: [ stream nextPutAll: self ] ]
]

{ #category : 'lines' }
String >> lines [
	"A line ends with a carriage return, a line feed or both."
	"('a' , String crlf , 'b' , String lf) lines >>> #('a' 'b')"
	^ Array streamContents: [ :lines | self linesDo: [ :each | lines nextPut: each ] ]
]

{ #category : 'lines' }
String >> linesDo: aBlock [
	"String streamContents: [ :all | 'a\b' withCRs linesDo: [ :each | all << each ] ] >>> 'ab'"
	| stream |
	stream := self readStream.
	[ stream atEnd ] whileFalse: [ aBlock value: stream nextLine ]
]

{ #category : 'lines' }
String >> lineCount [
	"'a\\b\' withCRs lineCount >>> 3"
	^ self lines size
]

{ #category : 'lines' }
String >> lineNumber: index [
	"'a\b' withCRs lineNumber: 2 >>> 'b'"
	^ self lines at: index ifAbsent: [ nil ]
]

{ #category : 'lines' }
String >> withCRs [
	"'a\b' withCRs >>> ('a' , String cr , 'b')"
	^ self copyReplaceAll: '\' with: String cr
]

{ #category : 'lines' }
String >> withLineEndings: ending [
	"('a' , String crlf , 'b' , String cr) withLineEndings: '|' >>> 'a|b|'"
	| unified |
	unified := (self copyReplaceAll: String crlf with: String lf) copyReplaceAll: String cr with: String lf.
	^ unified copyReplaceAll: String lf with: ending
]

{ #category : 'lines' }
String >> withUnixLineEndings [
	"String crlf withUnixLineEndings >>> String lf"
	^ self withLineEndings: String lf
]

{ #category : 'lines' }
String >> withInternalLineEndings [
	"String lf withInternalLineEndings >>> String cr"
	^ self withLineEndings: String cr
]

{ #category : 'lines' }
String >> withInternetLineEndings [
	"String lf withInternetLineEndings >>> String crlf"
	^ self withLineEndings: String crlf
]

{ #category : 'private' }
String >> runsWithout: isSeparator [
	| start end |
	start := 1.
	^ Array streamContents: [ :runs |
		[ start <= self size ] whileTrue: [
			end := self indexFrom: start where: isSeparator.
			end > start ifTrue: [ runs nextPut: (self copyFrom: start to: end - 1) ].
			start := end + 1 ] ]
]

{ #category : 'splitting' }
String >> splitCamelCase [
	"Cuts wherever a capital follows a small letter."
	"'maxCPULoad' splitCamelCase asArray >>> #('max' 'CPULoad')"
	"'' splitCamelCase asArray >>> #()"
	| words start |
	words := OrderedCollection new.
	start := 1.
	1 to: self size do: [ :index |
		(index = self size or: [ (self at: index) isLowercase and: [ (self at: index + 1) isUppercase ] ]) ifTrue: [
			words add: (self copyFrom: start to: index).
			start := index + 1 ] ].
	^ words
]
