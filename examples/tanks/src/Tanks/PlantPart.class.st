"
I am a piece of equipment. All my state is in an element of the map, so every page shows it and it outlasts a restart.

Get one with `named:`, which makes the element if the map lacks it. A subclass says its `elementType`.
"
Class {
	#name : 'PlantPart',
	#superclass : 'Object',
	#instVars : [
		'element'
	],
	#category : 'Tanks',
	#package : 'Tanks'
}

{ #category : 'accessing' }
PlantPart class >> elementType [
	^ self subclassResponsibility
]

{ #category : 'instance creation' }
PlantPart class >> named: aName [
	| element |
	element := WebHMIElement
		named: aName
		ifAbsent: [ WebHMIElement createElement: aName withType: self elementType ].
	^ self new setElement: element
]

{ #category : 'accessing' }
PlantPart >> element [
	^ element
]

{ #category : 'printing' }
PlantPart >> printOn: aStream [
	super printOn: aStream.
	aStream << '(' << element elName << ')'
]

{ #category : 'private' }
PlantPart >> setElement: anElement [
	element := anElement
]
