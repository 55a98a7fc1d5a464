"
What classes and metaclasses have in common: they make instances and hold methods.

Make an instance with new. Look around with superclass, subclasses, selectors, instVarNames and >>. Change
methods with compile:, compile:classified: and removeSelector:; a change reaches every instance at once.
"
Class {
	#name : 'Behavior',
	#superclass : 'Object',
	#package : 'Kernel-Reflection'
}

{ #category : 'instance creation' }
Behavior >> new [
	^ self basicNew initialize
]

{ #category : 'instance creation' }
Behavior >> basicNew [
	<primitive: 'Behavior.basicNew'>
	^ self error: 'Instances of ' , self name , ' are not made with new.'
]

{ #category : 'instance creation' }
Behavior >> allInstances [
	"[ Point allInstances ] on: Error do: #class >>> NotSupported"
	NotSupported signal: 'allInstances is left out. Keep the instances in a collection, or use WebHMIElement elements.'
]

{ #category : 'accessing' }
Behavior >> name [
	"Point name >>> #Point"
	<primitive: 'Behavior.name'>
]

{ #category : 'accessing' }
Behavior >> instanceSide [
	"Point class instanceSide >>> Point"
	<primitive: 'Behavior.instanceSide'>
]

{ #category : 'accessing' }
Behavior >> classSide [
	"Point classSide classSide >>> Point class"
	^ self instanceSide class
]

{ #category : 'accessing' }
Behavior >> allInstVarNames [
	"KeyNotFound allInstVarNames first >>> #messageText"
	<primitive: 'Behavior.allInstVarNames'>
]

{ #category : 'accessing' }
Behavior >> instVarNames [
	"Point instVarNames >>> #(x y)"
	^ self allInstVarNames
		allButFirst: (self superclass ifNil: [ 0 ] ifNotNil: [ :parent | parent allInstVarNames size ])
]

{ #category : 'accessing' }
Behavior >> instSize [
	"Point instSize >>> 2"
	^ self allInstVarNames size
]

{ #category : 'accessing' }
Behavior >> slotNames [
	^ self instVarNames
]

{ #category : 'hierarchy' }
Behavior >> superclass [
	"Object class superclass >>> Class"
	<primitive: 'Behavior.superclass'>
]

{ #category : 'hierarchy' }
Behavior >> allSuperclasses [
	"True allSuperclasses asArray >>> { Boolean. Object }"
	^ self superclass
		ifNil: [ OrderedCollection new ]
		ifNotNil: [ :parent | parent allSuperclasses addFirst: parent; yourself ]
]

{ #category : 'hierarchy' }
Behavior >> subclasses [
	"Boolean subclasses size >>> 2"
	<primitive: 'Behavior.subclasses'>
]

{ #category : 'hierarchy' }
Behavior >> allSubclasses [
	"ArithmeticError allSubclasses includes: ZeroDivide >>> true"
	^ self withAllSubclasses removeFirst; yourself
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclasses [
	"Boolean withAllSubclasses size >>> 3"
	| family |
	family := OrderedCollection with: self.
	self subclasses do: [ :each | family addAll: each withAllSubclasses ].
	^ family
]

{ #category : 'hierarchy' }
Behavior >> includesBehavior: aClass [
	"Integer includesBehavior: Integer >>> true"
	<primitive: 'Behavior.includesBehavior:'>
]

{ #category : 'hierarchy' }
Behavior >> inheritsFrom: aClass [
	"Integer inheritsFrom: Integer >>> false"
	^ self ~~ aClass and: [ self includesBehavior: aClass ]
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperclasses [
	"True withAllSuperclasses asArray >>> { True. Boolean. Object }"
	^ self allSuperclasses addFirst: self; yourself
]

{ #category : 'hierarchy' }
Behavior >> subclassesDo: aBlock [
	self subclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> allSubclassesDo: aBlock [
	self allSubclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> allSuperclassesDo: aBlock [
	self allSuperclasses do: aBlock
]

{ #category : 'printing' }
Behavior >> printOn: aStream [
	aStream nextPutAll: self name
]

{ #category : 'slots' }
Behavior >> slots [
	"Point slots collect: #name >>> #(x y)"
	^ self instVarNames collect: [ :each | InstanceVariableSlot named: each ]
]

{ #category : 'slots' }
Behavior >> allSlots [
	"KeyNotFound allSlots first name >>> #messageText"
	^ self allInstVarNames collect: [ :each | InstanceVariableSlot named: each ]
]

{ #category : 'slots' }
Behavior >> addInstVarNamed: name [
	"Live instances have nil in the new slot."
	(self instVarNames includes: name asSymbol) ifFalse: [ self slotNames: (self instVarNames copyWith: name) ]
]

{ #category : 'slots' }
Behavior >> removeInstVarNamed: name [
	self slotNames: (self names: self instVarNames without: name)
]

{ #category : 'slots' }
Behavior >> hasSlotNamed: name [
	"Point hasSlotNamed: 'y' >>> true"
	^ self allInstVarNames includes: name asSymbol
]

{ #category : 'testing' }
Behavior >> isBehavior [
	"Point class isBehavior >>> true"
	^ true
]

{ #category : 'testing' }
Behavior >> isClassSide [
	"Point class isClassSide >>> true"
	^ self isMeta
]

{ #category : 'testing' }
Behavior >> isInstanceSide [
	"Point class isInstanceSide >>> false"
	^ self isMeta not
]

{ #category : 'testing' }
Behavior >> isAbstract [
	"Point isAbstract >>> false"
	^ false
]

{ #category : 'private' }
Behavior >> slotNames: names [
	<primitive: 'Behavior.slotNames:'>
]

{ #category : 'private' }
Behavior >> names: names without: name [
	(names includes: name asSymbol) ifFalse: [
		NotFound signal: ('{1} does not itself define a variable named {2}.' format: { self name. name }) ].
	^ names copyWithout: name asSymbol
]
