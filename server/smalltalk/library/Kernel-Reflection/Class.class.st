"
What every class can do beyond Behavior: have subclasses, class variables, a package and a comment.

Define or reshape a class with subclass:instanceVariableNames:classVariableNames:package: or with <<. Change
it with addInstVarNamed:, addClassVarNamed:, superclass:, rename: and comment:, and remove it with
removeFromSystem. The library's own classes keep their shape.

Definitions outlast a restart, but the values of class variables and class-side slots do not, and nothing
sends the class initialize then. Fill them on first use, as in ^ Default ifNil: [ Default := self new ].
"
Class {
	#name : 'Class',
	#superclass : 'Behavior',
	#package : 'Kernel-Reflection'
}

{ #category : 'defining' }
Class >> subclass: name instanceVariableNames: slots classVariableNames: variables package: packageName [
	"Defines a class, or changes the one of that name. Its instances keep the slots that remain."
	<primitive: 'Class.subclass:instanceVariableNames:classVariableNames:package:'>
]

{ #category : 'defining' }
Class >> subclass: name instanceVariableNames: slots classVariableNames: variables category: packageName [
	^ self subclass: name instanceVariableNames: slots classVariableNames: variables package: packageName
]

{ #category : 'defining' }
Class >> subclass: name slots: slots classVariables: variables package: packageName [
	^ self subclass: name instanceVariableNames: slots classVariableNames: variables package: packageName
]

{ #category : 'defining' }
Class >> subclass: name [
	^ self subclass: name instanceVariableNames: ''
]

{ #category : 'defining' }
Class >> removeFromSystem [
	<primitive: 'Class.removeFromSystem'>
]

{ #category : 'defining' }
Class >> subclass: name instanceVariableNames: slots classVariableNames: variables poolDictionaries: pools package: packageName [
	pools ifNotEmpty: [ NotSupported signal: 'Pool dictionaries are left out. Use class variables.' ].
	^ self subclass: name instanceVariableNames: slots classVariableNames: variables package: packageName
]

{ #category : 'defining' }
Class >> subclass: name instanceVariableNames: slots classVariableNames: variables poolDictionaries: pools category: packageName [
	^ self
		subclass: name
		instanceVariableNames: slots
		classVariableNames: variables
		poolDictionaries: pools
		package: packageName
]

{ #category : 'defining' }
Class >> subclass: name instanceVariableNames: slots [
	^ self subclass: name instanceVariableNames: slots classVariableNames: '' package: 'Unpackaged'
]

{ #category : 'defining' }
Class >> << name [
	"Begins a definition, as in Object << #Tank slots: { #level }; package: 'Plant'."
	"(Object << #Tank) class >>> FluidClassBuilder"
	^ FluidClassBuilder new setSuperclass: self name: name
]

{ #category : 'defining' }
Class >> superclass: aClass [
	"Live instances keep their own slots, and those of ancestors that they still have."
	<primitive: 'Class.superclass:'>
]

{ #category : 'defining' }
Class >> rename: newName [
	"Users' methods that name the class are rewritten."
	<primitive: 'Class.rename:'>
]

{ #category : 'accessing' }
Class >> comment [
	<primitive: 'Class.comment'>
]

{ #category : 'accessing' }
Class >> comment: aString [
	<primitive: 'Class.comment:'>
]

{ #category : 'accessing' }
Class >> packageName [
	"Object packageName >>> #Kernel"
	<primitive: 'Class.packageName'>
]

{ #category : 'accessing' }
Class >> category [
	"Boolean category >>> #Kernel"
	^ self packageName
]

{ #category : 'accessing' }
Class >> hasComment [
	"Boolean hasComment >>> true"
	^ self comment notEmpty
]

{ #category : 'accessing' }
Class >> definitionString [
	"True definitionString lines first >>> 'Boolean << #True'"
	^ String streamContents: [ :stream |
		stream print: self superclass; << ' << '; print: self name.
		{ 'slots:' -> self instVarNames. 'sharedVariables:' -> self classVarNames } do: [ :part |
			part value ifNotEmpty: [ :names |
				stream lf; tab; << part key; << ' { '.
				names do: [ :each | stream print: each ] separatedBy: [ stream << ' . ' ].
				stream << ' };' ] ].
		stream lf; tab; << 'package: '; print: self packageName asString ]
]

{ #category : 'accessing' }
Class >> definition [
	^ self definitionString
]

{ #category : 'class variables' }
Class >> classVarNames [
	"Object classVarNames >>> #()"
	<primitive: 'Class.classVarNames'>
]

{ #category : 'class variables' }
Class >> addClassVarNamed: name [
	(self classVarNames includes: name asSymbol) ifFalse: [ self classVarNames: (self classVarNames copyWith: name) ]
]

{ #category : 'class variables' }
Class >> removeClassVarNamed: name [
	self classVarNames: (self names: self classVarNames without: name)
]

{ #category : 'class variables' }
Class >> readClassVariableNamed: name [
	<primitive: 'Class.readClassVariableNamed:'>
]

{ #category : 'class variables' }
Class >> writeClassVariableNamed: name value: anObject [
	<primitive: 'Class.writeClassVariableNamed:value:'>
]

{ #category : 'class variables' }
Class >> classPool [
	"A copy of the class variables, by name."
	^ (self classVarNames collect: [ :each | each -> (self readClassVariableNamed: each) ]) asDictionary
]

{ #category : 'testing' }
Class >> isClass [
	^ true
]

{ #category : 'testing' }
Class >> isMeta [
	^ false
]

{ #category : 'printing' }
Class >> isSelfEvaluating [
	^ true
]

{ #category : 'left out' }
Class >> variableSubclass: name instanceVariableNames: slots classVariableNames: variables package: packageName [
	NotSupported signal: 'Classes with indexed slots are left out. Keep an Array in a slot instead.'
]

{ #category : 'left out' }
Class >> subclass: name uses: traits instanceVariableNames: slots classVariableNames: variables package: packageName [
	(self << name) traits: { traits }
]

{ #category : 'private' }
Class >> classVarNames: names [
	<primitive: 'Class.classVarNames:'>
]
