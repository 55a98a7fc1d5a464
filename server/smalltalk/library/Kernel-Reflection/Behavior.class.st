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
	^ self instanceSide class
]

{ #category : 'accessing' }
Behavior >> allInstVarNames [
	<primitive: 'Behavior.allInstVarNames'>
]

{ #category : 'accessing' }
Behavior >> instVarNames [
	"Point instVarNames >>> #(x y)"
	^ self allInstVarNames
		allButFirst: (self superclass ifNil: [ 0 ] ifNotNil: [ :parent | parent allInstVarNames size ])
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
	^ self subclasses flatCollect: #withAllSubclasses
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclasses [
	^ { self } , self allSubclasses
]

{ #category : 'hierarchy' }
Behavior >> includesBehavior: aClass [
	<primitive: 'Behavior.includesBehavior:'>
]

{ #category : 'hierarchy' }
Behavior >> inheritsFrom: aClass [
	"Integer inheritsFrom: Integer >>> false"
	^ self ~~ aClass and: [ self includesBehavior: aClass ]
]

{ #category : 'methods' }
Behavior >> selectors [
	"True selectors >>> #(ifTrue:ifFalse: printOn:)"
	<primitive: 'Behavior.selectors'>
]

{ #category : 'methods' }
Behavior >> includesSelector: selector [
	^ self selectors includes: selector
]

{ #category : 'methods' }
Behavior >> canUnderstand: selector [
	<primitive: 'Behavior.canUnderstand:'>
]

{ #category : 'methods' }
Behavior >> >> selector [
	"(Point >> #x) selector >>> #x"
	^ self compiledMethodAt: selector ifAbsent: [ KeyNotFound signalFor: selector ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector ifAbsent: aBlock [
	<primitive: 'Behavior.compiledMethodAt:ifAbsent:'>
	^ aBlock value
]

{ #category : 'methods' }
Behavior >> sourceCodeAt: selector [
	^ (self >> selector) sourceCode
]

{ #category : 'methods' }
Behavior >> selectorNearest: selector [
	"What a mistyped selector was likely meant to be, or nil."
	"Integer selectorNearest: #factorail >>> #factorial"
	<primitive: 'Behavior.selectorNearest:'>
]

{ #category : 'compiling' }
Behavior >> compile: source [
	^ self compile: source classified: 'as yet unclassified'
]

{ #category : 'compiling' }
Behavior >> compile: source classified: protocol [
	"Adds or replaces a method, and answers its selector."
	<primitive: 'Behavior.compile:classified:'>
]

{ #category : 'compiling' }
Behavior >> removeSelector: selector [
	"Removes a user's method. If it hid one of the library's, that one is back."
	<primitive: 'Behavior.removeSelector:'>
]

{ #category : 'printing' }
Behavior >> printOn: aStream [
	aStream nextPutAll: self name
]
