"
One slot of a class, as Point slots answers it.

Ask for its name, and reach it in an instance with read: and write:to:.
"
Class {
	#name : 'InstanceVariableSlot',
	#superclass : 'Object',
	#instVars : [ 'name' ],
	#package : 'Kernel-Reflection'
}

{ #category : 'instance creation' }
InstanceVariableSlot class >> named: aSymbol [
	^ self new setName: aSymbol
]

{ #category : 'accessing' }
InstanceVariableSlot >> name [
	^ name
]

{ #category : 'accessing' }
InstanceVariableSlot >> read: anObject [
	"Point slots last read: 3 @ 4 >>> 4"
	^ anObject instVarNamed: name
]

{ #category : 'accessing' }
InstanceVariableSlot >> write: aValue to: anObject [
	"| pair | pair := 1 -> 2. Association slots last write: 5 to: pair. pair value >>> 5"
	^ anObject instVarNamed: name put: aValue
]

{ #category : 'printing' }
InstanceVariableSlot >> printOn: aStream [
	"Point slots first printString >>> '#x => InstanceVariableSlot'"
	aStream print: name; << ' => '; << self className
]

{ #category : 'private' }
InstanceVariableSlot >> setName: aSymbol [
	name := aSymbol
]
