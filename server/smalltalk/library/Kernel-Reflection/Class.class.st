"
What every class can do beyond Behavior: have subclasses, class variables, a package and a comment.

Define or reshape a class with subclass:instanceVariableNames:classVariableNames:package:, describe it with
comment:, and remove it with removeFromSystem. The library's own classes keep their shape.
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
Class >> subclass: name [
	^ self subclass: name instanceVariableNames: '' classVariableNames: '' package: 'Unpackaged'
]

{ #category : 'defining' }
Class >> removeFromSystem [
	<primitive: 'Class.removeFromSystem'>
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
Class >> classVarNames [
	<primitive: 'Class.classVarNames'>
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
