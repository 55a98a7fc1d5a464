"
Writes objects as STON or JSON.

Give it a stream with on:, then send nextPut:. Its options are prettyPrint:, jsonMode:, asciiOnly:,
keepNewLines:, newLine:, referencePolicy: and escape:with:. A stonOn: method writes its object with
writeObject:listSingleton:, writeObject:streamShortList:, writeObject:streamList: or writeObject:streamMap:.
"
Class {
	#name : 'STONWriter',
	#superclass : 'Object',
	#instVars : [ 'stream', 'numbers', 'depth', 'isPretty', 'isJson', 'isAsciiOnly', 'keepsNewLines', 'newLine', 'referencePolicy', 'escapes' ],
	#package : 'STON'
}

{ #category : 'instance creation' }
STONWriter class >> on: aStream [
	^ self new on: aStream
]

{ #category : 'initialization' }
STONWriter >> initialize [
	isPretty := isJson := isAsciiOnly := keepsNewLines := false.
	newLine := String lf.
	referencePolicy := #normal.
	escapes := #()
]

{ #category : 'initialization' }
STONWriter >> on: aStream [
	stream := aStream.
	self reset
]

{ #category : 'initialization' }
STONWriter >> reset [
	numbers := nil
]

{ #category : 'initialization' }
STONWriter >> close [
	stream := nil
]

{ #category : 'options' }
STONWriter >> prettyPrint: aBoolean [
	isPretty := aBoolean
]

{ #category : 'options' }
STONWriter >> jsonMode [
	^ isJson
]

{ #category : 'options' }
STONWriter >> jsonMode: aBoolean [
	isJson := aBoolean
]

{ #category : 'options' }
STONWriter >> asciiOnly: aBoolean [
	"String streamContents: [ :out | (STON writer on: out) asciiOnly: true; nextPut: '°😀' ] >>> '''\u00B0\uD83D\uDE00'''"
	isAsciiOnly := aBoolean
]

{ #category : 'options' }
STONWriter >> keepNewLines: aBoolean [
	"If true, a line end in a string is written as the newLine:, and not escaped."
	keepsNewLines := aBoolean
]

{ #category : 'options' }
STONWriter >> newLine: aString [
	newLine := aString
]

{ #category : 'options' }
STONWriter >> referencePolicy: aSymbol [
	"What to do with an object met again: #normal refers to it, #ignore writes it again, #error refuses it."
	"String streamContents: [ :out | (STON writer on: out) referencePolicy: #ignore; nextPut: (Array new: 2 withAll: #()) ] >>> '[[],[]]'"
	(#( normal ignore error ) includes: aSymbol) ifFalse: [
		self error: 'The reference policy is one of #normal, #ignore and #error.' ].
	referencePolicy := aSymbol
]

{ #category : 'options' }
STONWriter >> escape: aCharacter with: aString [
	"In place of a string, #pass writes the character as it is."
	"String streamContents: [ :out | (STON writer on: out) escape: $/ with: '\/'; nextPut: 'a/b' ] >>> '''a\/b'''"
	escapes := escapes copyWith: { aCharacter. aString == #pass ifTrue: [ aCharacter asString ] ifFalse: [ aString ] }
]

{ #category : 'options' }
STONWriter >> optimizeForLargeStructures [
	"The writer needs no tuning."
]

{ #category : 'writing' }
STONWriter >> nextPut: anObject [
	"Each object given from outside is numbered on its own, so that a reader can read it on its own."
	"String streamContents: [ :out | (STON writer on: out) nextPut: #(1); nextPut: #(2) ] >>> '[1][2]'"
	numbers ifNotNil: [ anObject stonOn: self. ^ anObject ].
	stream ifNil: [ self error: 'The writer has no stream. Send it on: first.' ].
	numbers := IdentityDictionary new.
	depth := 0.
	[ [ anObject stonOn: self ] on: Error do: [ :error |
		error class == Error ifTrue: [ self error: error messageText ] ifFalse: [ error pass ] ] ]
		ensure: [ self reset ].
	^ anObject
]

{ #category : 'writing' }
STONWriter >> error: aString [
	^ STONWriterError signal: aString
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject [
	"Writes the slots by name."
	| names |
	names := anObject class stonAllInstVarNames.
	names isEmpty ifTrue: [ ^ self writeObject: anObject do: [ self encodeMap: Dictionary new ] ].
	self writeObject: anObject streamMap: [ :map |
		1 to: names size do: [ :index |
			| name value |
			name := names at: index.
			value := anObject dataSlotAt: name.
			(value notNil or: [ anObject stonShouldWriteNilInstVars ]) ifTrue: [ map at: name asSymbol put: value ] ] ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject do: aBlock [
	(self begin: anObject named: anObject class stonName) ifTrue: [ aBlock value ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject named: tag do: aBlock [
	(self begin: anObject named: tag) ifTrue: [ aBlock value ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject listSingleton: element [
	self writeObject: anObject named: anObject class stonName listSingleton: element
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject named: tag listSingleton: element [
	self writeObject: anObject named: tag do: [ self between: $[ and: $] inLine: true do: [ :list | list add: element ] ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject streamShortList: aBlock [
	"The block sends add: to its argument. The elements stay on one line."
	(self begin: anObject named: anObject class stonName) ifTrue: [
		self between: $[ and: $] inLine: true do: aBlock ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject streamList: aBlock [
	"The block sends add: to its argument."
	(self begin: anObject named: anObject class stonName) ifTrue: [
		self between: $[ and: $] inLine: false do: aBlock ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject streamMap: aBlock [
	"The block sends at:put: to its argument."
	(self begin: anObject named: anObject class stonName) ifTrue: [
		self between: ${ and: $} inLine: false do: aBlock ]
]

{ #category : 'writing objects' }
STONWriter >> writeList: aCollection [
	(self begin: aCollection) ifTrue: [ self encodeList: aCollection ]
]

{ #category : 'writing objects' }
STONWriter >> writeMap: aDictionary [
	(self begin: aDictionary) ifTrue: [ self encodeMap: aDictionary ]
]

{ #category : 'writing objects' }
STONWriter >> encodeList: aCollection [
	self between: $[ and: $] inLine: false do: (aCollection isEmpty ifFalse: [
		[ :list | aCollection do: [ :each | list add: each ] ] ])
]

{ #category : 'writing objects' }
STONWriter >> encodeMap: aDictionary [
	self between: ${ and: $} inLine: false do: (aDictionary isEmpty ifFalse: [
		[ :map | aDictionary keysAndValuesDo: [ :key :value | map at: key put: value ] ] ])
]

{ #category : 'writing objects' }
STONWriter >> writeAssociation: anAssociation [
	isJson ifTrue: [ self error: 'JSON has no form for an Association. Use a Dictionary.' ].
	self deeper.
	self encodeKey: anAssociation key value: anAssociation value.
	depth := depth - 1
]

{ #category : 'private' }
STONWriter >> begin: anObject named: tag [
	isJson ifTrue: [
		self error: 'JSON has no form for ' , anObject className withArticle , '. Use an Array or a Dictionary.' ].
	PlainData check: anObject class.
	(self begin: anObject) ifFalse: [ ^ false ].
	stream nextPutAll: tag.
	self space.
	^ true
]

{ #category : 'private' }
STONWriter >> begin: anObject [
	"Answers whether the object is still to be written. If not, a reference to it was."
	referencePolicy == #ignore ifTrue: [ ^ true ].
	(numbers at: anObject ifAbsent: nil) ifNotNil: [ :number |
		referencePolicy == #error ifTrue: [
			self error: anObject className withArticle capitalized , ' is shared, which the reference policy forbids.' ].
		stream nextPut: $@; print: number.
		^ false ].
	numbers at: anObject put: numbers size + 1.
	^ true
]

{ #category : 'private' }
STONWriter >> encodeKey: key value: value [
	(isJson and: [ key isString not ]) ifTrue: [
		self error: 'A key in JSON must be a string, not ' , key className withArticle , '.' ].
	"The short form of an association would be read as this pair's own key and colon."
	key class == Association ifTrue: [ self writeObject: key copy ] ifFalse: [ key stonOn: self ].
	self space.
	stream nextPut: $:.
	self space.
	value stonOn: self
]

{ #category : 'private' }
STONWriter >> between: opening and: closing inLine: isInLine do: aBlock [
	"The block is nil if there is nothing to write."
	stream nextPut: opening.
	self deeper.
	aBlock ifNotNil: [
		self gap: isInLine.
		aBlock value: (STONPartsWriter on: self inLine: isInLine) ].
	depth := depth - 1.
	self gap: (isInLine or: [ aBlock isNil ]).
	stream nextPut: closing
]

{ #category : 'private' }
STONWriter >> deeper [
	(depth := depth + 1) > PlainData nestingLimit ifTrue: [
		self error: 'The objects form a cycle, or nest more than ' , PlainData nestingLimit printString , ' levels deep.' ]
]

{ #category : 'private' }
STONWriter >> comma: isInLine [
	stream nextPut: $,.
	self gap: isInLine
]

{ #category : 'private' }
STONWriter >> gap: isInLine [
	isPretty ifFalse: [ ^ self ].
	isInLine ifTrue: [ ^ stream space ].
	stream nextPutAll: newLine.
	depth timesRepeat: [ stream tab ]
]

{ #category : 'private' }
STONWriter >> space [
	self gap: true
]

{ #category : 'private' }
STONWriter >> quote: aString [
	<primitive: 'STONWriter.quote:'>
]

{ #category : 'private' }
STONWriter >> isSimpleSymbol: aSymbol [
	<primitive: 'STONWriter.isSimpleSymbol:'>
]
