"
The objects of one STON text by number, while a STONReader reads it.

A reference to a finished object answers that object, and any other a STONReference. Collections that hash or
sort their elements are filled by fill:keys:values:with:, which waits for complete: if an element may still change.
"
Class {
	#name : 'STONGraph',
	#superclass : 'Object',
	#instVars : [ 'objects', 'hasReferences', 'hasStandIns', 'postponed', 'keyBudget' ],
	#package : 'STON'
}

{ #category : 'initialization' }
STONGraph >> initialize [
	objects := OrderedCollection new.
	postponed := OrderedCollection new.
	hasReferences := hasStandIns := false.
	keyBudget := 5000000
]

{ #category : 'numbering' }
STONGraph >> number: aBlock [
	"Gives the next number to the object that the block reads."
	| index |
	objects add: nil.
	index := objects size.
	^ objects at: index put: aBlock value
]

{ #category : 'numbering' }
STONGraph >> referenceTo: index [
	(index isInteger and: [ index > 0 ]) ifFalse: [ self error: 'A reference is @ and a number from 1 up.' ].
	hasReferences := true.
	index <= objects size ifTrue: [ (objects at: index) ifNotNil: [ :finished | ^ finished ] ].
	hasStandIns := true.
	^ STONReference index: index
]

{ #category : 'building' }
STONGraph >> fill: aCollection keys: keys values: values with: aBlock [
	| filling |
	filling := [
		keys with: values do: [ :key :value |
			(self isAtom: key) ifFalse: [ self checkKey: key of: aCollection ].
			aBlock value: key value: value ] ].
	(hasStandIns and: [ keys anySatisfy: [ :each | (self isAtom: each) not ] ])
		ifTrue: [ postponed add: { keys. values } -> filling ]
		ifFalse: [ filling value ].
	^ aCollection
]

{ #category : 'building' }
STONGraph >> complete: root [
	"Answers the root, with every stand-in in it replaced."
	| holder |
	holder := { root. postponed collect: #key }.
	hasStandIns ifTrue: [ self replaceStandInsIn: holder with: [ :standIn | self objectFor: standIn ] ].
	postponed do: [ :each | each value value ].
	hasReferences ifTrue: [ objects reverseDo: #stonPostReferenceResolution ].
	^ holder first
]

{ #category : 'private' }
STONGraph >> isAtom: key [
	^ key isString or: [ key isNumber ]
]

{ #category : 'private' }
STONGraph >> objectFor: standIn [
	(standIn index > objects size or: [ (objects at: standIn index) isStonReference ]) ifTrue: [
		self error: '@' , standIn index shortPrintString , ' refers to no object.' ].
	^ objects at: standIn index
]

{ #category : 'private' }
STONGraph >> checkKey: key of: aCollection [
	"By references or an interval, a short text can describe a key that would take for ever to hash or compare."
	(aCollection class libraryAncestor name includesSubstring: 'Identity') ifTrue: [ ^ self ].
	keyBudget := keyBudget - (self sizeOf: key upTo: keyBudget).
	keyBudget < 0 ifTrue: [
		self error: 'A key in ' , aCollection className withArticle , ' holds itself, or is too large to compare.' ]
]

{ #category : 'private' }
STONGraph >> sizeOf: key upTo: limit [
	"How many parts comparing the key could visit. It is over the limit if they nest too deeply."
	<primitive: 'STONGraph.sizeOf:upTo:'>
]

{ #category : 'private' }
STONGraph >> replaceStandInsIn: root with: aBlock [
	<primitive: 'STONGraph.replaceStandInsIn:with:'>
]
