"
The superclass of immutable objects that are equal when their slots are.

A subclass with the slots amount and unit gets the constructor amount:unit: and the accessors amount and unit,
and prints and stores as that constructor. A slot with a default may be left out of it. Declare defaults in a
class-side method defaults, or by pragmas in a class-side localSpecification. copyWith: answers a changed copy.
"
Class {
	#name : 'Value',
	#superclass : 'Object',
	#package : 'Values'
}

{ #category : 'instance creation' }
Value class >> new [
	"Every slot holds its default, or nil."
	"Value new isImmutable >>> true"
	^ self newFromCheckedSlots: Dictionary new
]

{ #category : 'instance creation' }
Value class >> doesNotUnderstand: aMessage [
	"The constructors that leave slots out are too many to be methods."
	| names |
	names := (aMessage selector substrings: ':') collect: #asSymbol.
	(aMessage selector isKeyword and: [ self dataSlotNames includesAll: names ]) ifFalse: [
		^ super doesNotUnderstand: aMessage ].
	^ self newWith: names asArray values: aMessage arguments
]

{ #category : 'defaults' }
Value class >> defaults [
	"A subclass answers associations from the names of slots to their defaults. Its superclasses' count too."
	^ #()
]

{ #category : 'defaults' }
Value class >> allDefaults [
	"Value allDefaults >>> Dictionary new"
	| all names |
	self == Value ifTrue: [ ^ Dictionary new ].
	all := self superclass allDefaults.
	self specifiedDefaults pairsDo: [ :name :value | all at: name put: value ].
	(self class includesSelector: #defaults) ifTrue: [
		names := self dataSlotNames.
		self defaults asSlotAssociations do: [ :each |
			all at: (self dataSlotNamed: each key among: names) put: each value ] ].
	^ all
]

{ #category : 'private' }
Value class >> specifiedDefaults [
	"Names and values in turn, from the pragmas of the class's own localSpecification."
	<primitive: 'Value class.specifiedDefaults'>
]

{ #category : 'private' }
Value class >> newWith: names values: values [
	| slots |
	slots := Dictionary newFromKeys: names andValues: values.
	self dataSlotNames do: [ :name |
		((slots includesKey: name) or: [ self allDefaults includesKey: name ]) ifFalse: [
			self error: self name , ' needs its ' , name , ', which has no default.' ] ].
	^ self newFromCheckedSlots: slots
]

{ #category : 'private' }
Value class >> newFromCheckedSlots: slots [
	| made |
	made := self basicNew.
	made initialize.
	slots size < self allInstVarNames size ifTrue: [
		self allDefaults keysAndValuesDo: [ :name :value | made instVarNamed: name put: value ] ].
	slots keysAndValuesDo: [ :name :value | made instVarNamed: name put: value ].
	^ made beImmutable
]

{ #category : 'private' }
Value class >> isMadeOfUserSlots [
	^ false
]

{ #category : 'immutability' }
Value >> beImmutable [
	"Ends the building of an instance that basicNew made."
	<primitive: 'Value.beImmutable'>
]

{ #category : 'immutability' }
Value >> isImmutable [
	"Value basicNew isImmutable >>> false"
	<primitive: 'Value.isImmutable'>
]

{ #category : 'immutability' }
Value >> instVarNamed: name put: anObject [
	self checkMutable: name.
	^ super instVarNamed: name put: anObject
]

{ #category : 'copying' }
Value >> copyWith: changes [
	"An instance like the receiver but for some slots, given as one association or several."
	^ self class newFromSlots: (self class dataSlotNames with: self dataParts collect: #->)
		, (changes isCollection ifTrue: [ changes asSlotAssociations ] ifFalse: [ { changes } ])
]

{ #category : 'copying' }
Value >> shallowCopy [
	^ self
]

{ #category : 'copying' }
Value >> deepCopyUsing: copies [
	^ copies at: self ifAbsentPut: [
		self class newFromParts: (self dataParts collect: [ :each | each deepCopyUsing: copies ]) ]
]

{ #category : 'comparing' }
Value >> = anObject [
	"Value new = Value new >>> true"
	^ self == anObject or: [ self class == anObject class and: [ self dataParts = anObject dataParts ] ]
]

{ #category : 'comparing' }
Value >> hash [
	^ self class name hash bitXor: self dataParts hash
]

{ #category : 'printing' }
Value >> printOn: aStream [
	"Value new printString >>> 'Value new'"
	self constructorSlotNames ifEmpty: [ ^ self storeOn: aStream ].
	(CollectionPrinter on: aStream) enter: self during: [ :printer |
		printer nextPut: $(.
		self writeConstructorOn: printer with: [ :each |
			([ each storeString ] on: Error do: [ :error | nil ])
				ifNil: [ each printOn: printer ]
				ifNotNil: [ :text | printer nextPutAll: text ] ].
		printer nextPut: $) ]
]

{ #category : 'printing' }
Value >> storeOn: aStream [
	self constructorSlotNames ifEmpty: [ ^ aStream nextPutAll: self className; nextPutAll: ' new' ].
	self storeOn: aStream parts: [ :out | self writeConstructorOn: out with: [ :each | out store: each ] ]
]

{ #category : 'private' }
Value >> checkMutable: slotName [
	<primitive: 'Value.checkMutable:'>
]

{ #category : 'private' }
Value >> writeConstructorOn: aStream with: aBlock [
	aStream nextPutAll: self className.
	self constructorSlotNames do: [ :name |
		aStream space; nextPutAll: name; nextPutAll: ': '.
		aBlock value: (self instVarNamed: name) ]
]

{ #category : 'private' }
Value >> constructorSlotNames [
	"The slots that differ from their defaults; or all, if those would spell a message such as comment:."
	| defaults names |
	defaults := self class allDefaults.
	names := self class dataSlotNames reject: [ :name |
		defaults
			at: name
			ifPresent: [ :default |
				(self instVarNamed: name) class == default class and: [ (self instVarNamed: name) = default ] ]
			ifAbsent: false ].
	^ (Value respondsTo: ((':' join: names) , ':') asSymbol) ifTrue: [ self class dataSlotNames ] ifFalse: [ names ]
]
