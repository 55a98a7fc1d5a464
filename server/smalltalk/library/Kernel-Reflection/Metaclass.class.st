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
	self slotNames: slots substrings
]

{ #category : 'defining' }
Metaclass >> slots: names [
	self slotNames: names
]

{ #category : 'defining' }
Metaclass >> << aMetaclass [
	"Begins a definition of the class side, as in Object class << Tank class slots: { #count }."
	^ FluidMetaclassBuilder new setMetaclass: aMetaclass
]

{ #category : 'accessing' }
Metaclass >> soleInstance [
	"Point class soleInstance >>> Point"
	^ self instanceSide
]

{ #category : 'accessing' }
Metaclass >> comment [
	"Point class comment >>> Point comment"
	^ self instanceSide comment
]

{ #category : 'testing' }
Metaclass >> isMeta [
	"Point class class >>> Metaclass"
	^ true
]
