"
Reads objects from STON or JSON. It evaluates nothing, and makes only what PlainData allows.

Give it a stream or a string with on:, then send next until atEnd. Its options are acceptUnknownClasses:,
allowComments:, convertNewLines: and newLine:. A fromSton: method reads its object's list or map with
parseListDo:, parseListSingleton, parseMapDo: or parseNamedInstVarsFor:.
"
Class {
	#name : 'STONReader',
	#superclass : 'Object',
	#instVars : [ 'scanner', 'stream', 'streamPosition', 'graph', 'depth', 'classes', 'acceptsUnknownClasses', 'allowsComments', 'convertsNewLines', 'newLine' ],
	#package : 'STON'
}

{ #category : 'instance creation' }
STONReader class >> on: aStream [
	^ self new on: aStream
]

{ #category : 'initialization' }
STONReader >> initialize [
	acceptsUnknownClasses := allowsComments := convertsNewLines := false.
	newLine := String lf.
	self on: ''
]

{ #category : 'initialization' }
STONReader >> on: aStreamOrString [
	(aStreamOrString isString or: [ aStreamOrString respondsTo: #upToEnd ]) ifFalse: [
		self error: 'STON is read from a string or a stream, not from ' , aStreamOrString className withArticle , '.' ].
	aStreamOrString isString
		ifTrue: [ stream := nil. scanner := STONScanner on: aStreamOrString ]
		ifFalse: [ stream := aStreamOrString. streamPosition := nil ].
	self reset
]

{ #category : 'initialization' }
STONReader >> reset [
	graph := STONGraph new.
	classes := Dictionary new.
	depth := 0
]

{ #category : 'initialization' }
STONReader >> close [
	self on: ''
]

{ #category : 'options' }
STONReader >> acceptUnknownClasses: aBoolean [
	"If true, an object of an unknown class is read as a dictionary that has its tag at #className."
	"((STON reader on: 'Gauge{#max:9}') acceptUnknownClasses: true; next) at: #className >>> #Gauge"
	acceptsUnknownClasses := aBoolean
]

{ #category : 'options' }
STONReader >> allowComments: aBoolean [
	"If true, /* this */ and // the rest of a line count as white space."
	"(STON reader on: '/* 1 */ 2') allowComments: true; next >>> 2"
	allowsComments := aBoolean
]

{ #category : 'options' }
STONReader >> convertNewLines: aBoolean [
	"If true, a line end in a string is read as the newLine:, unless it is escaped."
	convertsNewLines := aBoolean
]

{ #category : 'options' }
STONReader >> newLine: aString [
	newLine := aString
]

{ #category : 'options' }
STONReader >> allowComplexMapKeys: aBoolean [
	"Any object can be a key, whatever the argument."
]

{ #category : 'options' }
STONReader >> optimizeForLargeStructures [
	"The reader needs no tuning."
]

{ #category : 'reading' }
STONReader >> next [
	"(STON reader on: '1 #two' readStream) next; next >>> #two"
	^ self reading: [
		| root |
		self reset.
		root := graph complete: self parseValue.
		scanner peek.
		root ]
]

{ #category : 'reading' }
STONReader >> nextAndLast [
	"Reads an object that nothing may follow."
	| root |
	root := self next.
	self atEnd ifFalse: [ self reading: [ scanner expected: 'the end of the text' ] ].
	^ root
]

{ #category : 'reading' }
STONReader >> atEnd [
	"(STON reader on: '1 ') next; atEnd >>> true"
	^ self reading: [ scanner peek isNil ]
]

{ #category : 'reading' }
STONReader >> upToEnd [
	"(STON reader on: '1 [2]') upToEnd >>> #(1 (2))"
	^ Array streamContents: [ :all | [ self atEnd ] whileFalse: [ all nextPut: self next ] ]
]

{ #category : 'reading' }
STONReader >> error: aString [
	| place |
	place := scanner place.
	^ STONReaderError new signal: aString line: place first column: place second position: place third
]

{ #category : 'parsing' }
STONReader >> parseValue [
	| value |
	value := self parseSimpleValue.
	(scanner skip: $:) ifFalse: [ ^ value ].
	PlainData checkDepth: (depth := depth + 1).
	value := value -> self parseValue.
	depth := depth - 1.
	^ value
]

{ #category : 'parsing' }
STONReader >> parseListDo: aBlock [
	"The block gets each element, and its index if it takes two arguments."
	"| sum | sum := 0. (STON reader on: '[5,7]') parseListDo: [ :each :index | sum := sum + (each * index) ]. sum >>> 19"
	| index |
	index := 0.
	self between: $[ and: $] do: [ aBlock cull: self parseValue cull: (index := index + 1) ]
]

{ #category : 'parsing' }
STONReader >> parseListSingleton [
	"(STON reader on: '[5]') parseListSingleton >>> 5"
	| elements |
	elements := self parseElements.
	elements size = 1 ifFalse: [ self error: 'Expected a list of one value.' ].
	^ elements first
]

{ #category : 'parsing' }
STONReader >> parseElements [
	| elements |
	elements := OrderedCollection new.
	self between: $[ and: $] do: [ elements add: self parseValue ].
	^ elements asArray
]

{ #category : 'parsing' }
STONReader >> parseMapDo: aBlock [
	"| last | (STON reader on: '{1:2}') parseMapDo: [ :key :value | last := key @ value ]. last >>> (1 @ 2)"
	self between: ${ and: $} do: [
		| key |
		key := self parseSimpleValue.
		(scanner skip: $:) ifFalse: [ scanner expected: 'a colon' ].
		aBlock value: key value: self parseValue ]
]

{ #category : 'parsing' }
STONReader >> parseSlots [
	"A map as associations."
	"(STON reader on: '{#a:1}') parseSlots asArray >>> { #a -> 1 }"
	| slots |
	slots := OrderedCollection new.
	self parseMapDo: [ :name :value | slots add: name -> value ].
	^ slots
]

{ #category : 'parsing' }
STONReader >> parseNamedInstVarsFor: anObject [
	| names |
	names := anObject class userSlotNames.
	self parseMapDo: [ :name :value |
		anObject instVarNamed: (anObject class dataSlotNamed: name among: names) put: value ]
]

{ #category : 'parsing' }
STONReader >> parseMapInto: aCollection with: aBlock [
	"The block adds a key and its value, once the key can be hashed."
	| keys values |
	keys := OrderedCollection new.
	values := OrderedCollection new.
	self parseMapDo: [ :key :value | keys add: key. values add: value ].
	^ graph fill: aCollection keys: keys values: values with: aBlock
]

{ #category : 'parsing' }
STONReader >> fill: aCollection with: elements [
	"Adds the elements, once they can be hashed or sorted."
	^ graph fill: aCollection keys: elements values: elements with: [ :each :same | aCollection add: each ]
]

{ #category : 'parsing' }
STONReader >> isAtMap [
	^ scanner peek == ${
]

{ #category : 'private' }
STONReader >> parseSimpleValue [
	| first |
	first := scanner peek.
	(first == $" or: [ first == $' ]) ifTrue: [ ^ self parseString ].
	first == $[ ifTrue: [ ^ graph number: [ self parseElements ] ].
	first == ${ ifTrue: [ ^ graph number: [ Dictionary fromSton: self ] ].
	first ifNil: [ scanner expected: 'a value' ].
	(first == $- or: [ first isDigit ]) ifTrue: [ ^ scanner nextNumber ].
	(scanner skip: $#) ifTrue: [ ^ scanner nextSimpleSymbol ifNil: [ self parseString asSymbol ] ].
	(scanner skip: $@) ifTrue: [ ^ graph referenceTo: scanner nextNumber ].
	^ self parseWord: scanner nextWord
]

{ #category : 'private' }
STONReader >> parseString [
	^ scanner nextString: (convertsNewLines ifTrue: [ newLine ])
]

{ #category : 'private' }
STONReader >> parseWord: word [
	word == #true ifTrue: [ ^ true ].
	word == #false ifTrue: [ ^ false ].
	(word == #nil or: [ word == #null ]) ifTrue: [ ^ nil ].
	word first isUppercase ifFalse: [ self error: word shortPrintString allButFirst , ' is not a value. Put text in quotes.' ].
	^ graph number: [ self parseObjectTagged: word ]
]

{ #category : 'private' }
STONReader >> parseObjectTagged: tag [
	| target |
	target := classes at: tag ifAbsentPut: [ self classTagged: tag ].
	(self isAtMap or: [ scanner peek == $[ ]) ifFalse: [ scanner expected: '[ or { after ' , tag ].
	target ifNotNil: [ ^ target fromSton: self ].
	^ (Dictionary fromSton: self) at: STON classNameKey put: tag; yourself
]

{ #category : 'private' }
STONReader >> classTagged: tag [
	"Answers nil for an unknown class that is accepted."
	^ PlainData checkInstancesOf: (PlainData anyClassNamed: tag ifAbsent: [
		Object allSubclasses detect: [ :each | each isMeta not and: [ each stonName = tag ] ] ifNone: [
			^ acceptsUnknownClasses ifFalse: [ self error: 'No class is named ' , tag , '.' ] ] ])
]

{ #category : 'private' }
STONReader >> between: opening and: closing do: aBlock [
	(scanner skip: opening) ifFalse: [ scanner expected: opening asString ].
	PlainData checkDepth: (depth := depth + 1).
	(scanner skip: closing) ifFalse: [
		[ aBlock value. scanner skip: $, ] whileTrue.
		(scanner skip: closing) ifFalse: [ scanner expected: 'a comma or ' , closing asString ] ].
	depth := depth - 1
]

{ #category : 'private' }
STONReader >> reading: aBlock [
	"Keeps the stream in step with the scanner, and gives each of the library's errors its place in the text."
	| start result |
	(stream notNil and: [ stream position ~= streamPosition ]) ifTrue: [ self scanStream ].
	start := (scanner allowComments: allowsComments) offset.
	result := aBlock on: Error do: [ :error |
		((error isKindOf: STONReaderError) or: [ error class libraryAncestor ~~ error class ])
			ifTrue: [ error pass ]
			ifFalse: [ self error: error messageText ] ].
	stream ifNotNil: [ stream position: (streamPosition := streamPosition + (scanner sizeFrom: start)) ].
	^ result
]

{ #category : 'private' }
STONReader >> scanStream [
	streamPosition := stream position.
	scanner := STONScanner on: (PlainData check: stream upToEnd is: String)
]
