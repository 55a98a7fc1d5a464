"
Stands in for an object that is not fully read yet, as in a cycle. The reader replaces it once all is read.

A fromSton: method can tell one by isStonReference.
"
Class {
	#name : 'STONReference',
	#superclass : 'Object',
	#instVars : [ 'index' ],
	#package : 'STON'
}

{ #category : 'instance creation' }
STONReference class >> index: anInteger [
	^ self new setIndex: anInteger
]

{ #category : 'accessing' }
STONReference >> index [
	^ index
]

{ #category : 'testing' }
STONReference >> isStonReference [
	^ true
]

{ #category : 'private' }
STONReference >> setIndex: anInteger [
	index := anInteger
]
