"
A class definition in the making, as Object << #Tank answers it.

Describe the class with slots:, sharedVariables: and package:. Nothing changes until install, which answers
the class.
"
Class {
	#name : 'FluidClassBuilder',
	#superclass : 'Object',
	#instVars : [ 'superclass', 'name', 'slots', 'sharedVariables', 'package' ],
	#package : 'Kernel-Reflection'
}

{ #category : 'initialization' }
FluidClassBuilder >> initialize [
	slots := sharedVariables := #().
	package := 'Unpackaged'
]

{ #category : 'describing' }
FluidClassBuilder >> slots: names [
	slots := names
]

{ #category : 'describing' }
FluidClassBuilder >> sharedVariables: names [
	sharedVariables := names
]

{ #category : 'describing' }
FluidClassBuilder >> package: aString [
	package := aString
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
	^ superclass subclass: name instanceVariableNames: slots classVariableNames: sharedVariables package: package
]

{ #category : 'printing' }
FluidClassBuilder >> printOn: aStream [
	"(Object << #Tank) printString >>> 'a FluidClassBuilder(send install to define Tank)'"
	super printOn: aStream.
	aStream << '(send install to define ' << name << ')'
]

{ #category : 'private' }
FluidClassBuilder >> setSuperclass: aClass name: aSymbol [
	superclass := aClass.
	name := aSymbol
]
