"
A class definition in the making, as Object << #Tank answers it.

Describe the class with slots:, sharedVariables: and package:. It is defined as soon as it has a package, and
keeps the slots or class variables that are not mentioned. install empties those too, and answers the class.
"
Class {
	#name : 'FluidClassBuilder',
	#superclass : 'Object',
	#instVars : [ 'superclass', 'name', 'slots', 'sharedVariables', 'package' ],
	#package : 'Kernel-Reflection'
}

{ #category : 'describing' }
FluidClassBuilder >> slots: names [
	slots := names.
	self defineIfPackaged
]

{ #category : 'describing' }
FluidClassBuilder >> sharedVariables: names [
	sharedVariables := names.
	self defineIfPackaged
]

{ #category : 'describing' }
FluidClassBuilder >> package: aString [
	package := aString.
	self defineIfPackaged
]

{ #category : 'describing' }
FluidClassBuilder >> tag: aString [
	"Packages have no tags here, so this is accepted and dropped."
]

{ #category : 'left out' }
FluidClassBuilder >> sharedPools: pools [
	pools ifNotEmpty: [ NotSupported signal: 'Shared pools are left out. Use sharedVariables:.' ]
]

{ #category : 'left out' }
FluidClassBuilder >> traits: traits [
	"[ Object << #Tank traits: { #TLevel } ] on: Error do: #class >>> NotSupported"
	traits = #() ifFalse: [ NotSupported signal: 'Traits are left out. Inherit the methods from a superclass.' ]
]

{ #category : 'installing' }
FluidClassBuilder >> install [
	^ self defineKeeping: [ :part | #() ]
]

{ #category : 'printing' }
FluidClassBuilder >> printOn: aStream [
	"(Object << #Tank) printString >>> 'a FluidClassBuilder(send package: or install to define Tank)'"
	super printOn: aStream.
	package
		ifNil: [ aStream << '(send package: or install to define ' << name << ')' ]
		ifNotNil: [ aStream << '(' << name << ' is defined)' ]
]

{ #category : 'private' }
FluidClassBuilder >> setSuperclass: aClass name: aSymbol [
	superclass := aClass.
	name := aSymbol
]

{ #category : 'private' }
FluidClassBuilder >> defineIfPackaged [
	"A part that is not mentioned may yet be, so its values must not be lost meanwhile."
	package ifNil: [ ^ self ].
	self defineKeeping: [ :part | (Smalltalk classNamed: name) ifNil: [ #() ] ifNotNil: part ]
]

{ #category : 'private' }
FluidClassBuilder >> defineKeeping: aBlock [
	"The block answers the names for a part that is not mentioned, given the selector that reads it."
	^ superclass
		subclass: name
		instanceVariableNames: (slots ifNil: [ aBlock value: #instVarNames ])
		classVariableNames: (sharedVariables ifNil: [ aBlock value: #classVarNames ])
		package: (package ifNil: [ 'Unpackaged' ])
]
