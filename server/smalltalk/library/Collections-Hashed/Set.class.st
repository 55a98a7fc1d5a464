"
A collection that holds each element once, as = tells them apart.

Use add:, remove:, includes:, union:, intersection: and difference:.
"
Class {
	#name : 'Set',
	#superclass : 'HashedCollection',
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
Set >> anyOne [
	^ storage firstKey
]

{ #category : 'adding' }
Set >> add: anObject [
	"(Set new add: 'a'; add: 'a'; yourself) size >>> 1"
	^ storage at: anObject put: anObject
]

{ #category : 'removing' }
Set >> remove: anObject ifAbsent: aBlock [
	^ storage removeKey: anObject ifAbsent: aBlock
]

{ #category : 'testing' }
Set >> includes: anObject [
	"(Set with: 1 @ 2) includes: 1 @ 2 >>> true"
	^ storage includesKey: anObject
]

{ #category : 'comparing' }
Set >> = anObject [
	"#(1 2) asSet = #(2 1) asSet >>> true"
	^ self species == anObject species and: [ self size = anObject size and: [ self includesAll: anObject ] ]
]

{ #category : 'converting' }
Set >> asArray [
	^ storage keys
]

{ #category : 'converting' }
Set >> asSet [
	^ self class == Set ifTrue: [ self ] ifFalse: [ super asSet ]
]
