"
The definition of a class's own slots in the making, as Object class << Tank class answers it.

slots: defines them at once. install answers the class, with no such slots if none were mentioned.
"
Class {
	#name : 'FluidMetaclassBuilder',
	#superclass : 'Object',
	#instVars : [ 'metaclass', 'slots' ],
	#package : 'Kernel-Reflection'
}

{ #category : 'describing' }
FluidMetaclassBuilder >> slots: names [
	metaclass slots: names.
	slots := names
]

{ #category : 'describing' }
FluidMetaclassBuilder >> package: aString [
	"The class side is in its class's package, so this is accepted and dropped."
]

{ #category : 'installing' }
FluidMetaclassBuilder >> install [
	slots ifNil: [ self slots: #() ].
	^ metaclass instanceSide
]

{ #category : 'private' }
FluidMetaclassBuilder >> setMetaclass: aMetaclass [
	metaclass := aMetaclass
]
