Extension { #name : 'Behavior' }

{ #category : 'plain data' }
Behavior >> libraryAncestor [
	"The receiver if it is the library's, else the nearest superclass that is."
	"Point libraryAncestor >>> Point"
	<primitive: 'Behavior.libraryAncestor'>
]

{ #category : 'plain data' }
Behavior >> userSlotNames [
	"Point userSlotNames >>> #()"
	^ self allInstVarNames allButFirst: self libraryAncestor allInstVarNames size
]

{ #category : 'plain data' }
Behavior >> dataSlotNames [
	"The slots as text names them. Those of a library class need not be its real ones."
	"Interval dataSlotNames >>> #(start stop step)"
	^ self libraryDataSlotNames , self userSlotNames
]

{ #category : 'plain data' }
Behavior >> libraryDataSlotNames [
	^ #()
]

{ #category : 'plain data' }
Behavior >> dataSlotNamed: name among: names [
	| symbol |
	symbol := (PlainData check: name is: String) asSymbol.
	(names identityIncludes: symbol) ifTrue: [ ^ symbol ].
	^ self error: self name , ' has no slot named ' , symbol , '.'
		, (names isEmpty ifTrue: [ '' ] ifFalse: [ ' It has ' , (', ' join: names) , '.' ])
]

{ #category : 'plain data' }
Behavior >> newFromSlots: associations [
	"Only a user's slots are set directly. The library's go through a constructor, which checks them."
	"Point newFromSlots: { #y -> 2. 'x' -> 1 } >>> (1 @ 2)"
	| names slots |
	names := self dataSlotNames.
	slots := Dictionary new.
	associations do: [ :each | slots at: (self dataSlotNamed: each key among: names) put: each value ].
	^ self newFromCheckedSlots: slots
]

{ #category : 'plain data' }
Behavior >> newFromCheckedSlots: slots [
	| made |
	made := self newFromLibrarySlots: slots.
	self userSlotNames do: [ :name | slots at: name ifPresent: [ :value | made instVarNamed: name put: value ] ].
	^ made
]

{ #category : 'plain data' }
Behavior >> newFromLibrarySlots: slots [
	self isMadeOfUserSlots ifFalse: [ self error: self name , ' cannot be made from slots.' ].
	^ self new
]

{ #category : 'plain data' }
Behavior >> isMadeOfUserSlots [
	"Whether an instance holds nothing but what a user's slots do."
	| ancestor |
	ancestor := self libraryAncestor.
	^ ancestor == Object or: [ ancestor ~~ self and: [ ancestor allInstVarNames isEmpty ] ]
]

{ #category : 'plain data' }
Behavior >> slot: name in: slots is: aClass [
	^ PlainData check: (slots at: name ifAbsent: [ self error: self name , ' needs its ' , name , '.' ]) is: aClass
]

{ #category : 'plain data' }
Behavior >> newFromParts: parts [
	"The reverse of dataParts."
	"Point newFromParts: #(1 2) >>> (1 @ 2)"
	^ self newFromSlotValues: parts
]

{ #category : 'plain data' }
Behavior >> newFromSlotValues: parts [
	| names |
	names := self dataSlotNames.
	PlainData check: parts count: names size for: self.
	^ self newFromCheckedSlots: (Dictionary newFromKeys: names andValues: parts)
]

{ #category : 'plain data' }
Behavior >> onlyPartOf: parts is: aClass [
	^ PlainData check: (PlainData check: parts count: 1 for: self) first is: aClass
]
