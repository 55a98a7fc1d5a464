"
The definition of a class's own slots in the making, as Object class << Tank class answers it.

Describe them with slots:, and make it so with install.
"
Class {
	#name : 'FluidMetaclassBuilder',
	#superclass : 'Object',
	#instVars : [ 'metaclass', 'slots' ],
	#package : 'Kernel-Reflection'
}

{ #category : 'describing' }
FluidMetaclassBuilder >> slots: names [
	slots := names
]

{ #category : 'installing' }
FluidMetaclassBuilder >> install [
	metaclass slots: (slots ifNil: [ #() ]).
	^ metaclass instanceSide
]

{ #category : 'private' }
FluidMetaclassBuilder >> setMetaclass: aMetaclass [
	metaclass := aMetaclass
]
