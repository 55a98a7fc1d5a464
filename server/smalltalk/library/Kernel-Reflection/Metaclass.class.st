"
The class of a class. It holds the class-side methods, and the slots that each class has for itself.

Reach one with Point class, add to it with compile:, and give it slots with instanceVariableNames:.
"
Class {
	#name : 'Metaclass',
	#superclass : 'Behavior',
	#package : 'Kernel-Reflection'
}

{ #category : 'defining' }
Metaclass >> instanceVariableNames: slots [
	<primitive: 'Metaclass.instanceVariableNames:'>
]

{ #category : 'accessing' }
Metaclass >> soleInstance [
	"Point class soleInstance >>> Point"
	^ self instanceSide
]

{ #category : 'testing' }
Metaclass >> isMeta [
	"Point class class >>> Metaclass"
	^ true
]
