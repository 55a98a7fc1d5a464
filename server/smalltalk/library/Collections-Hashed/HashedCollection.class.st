"
Collections that find an element at once by its hash: sets, bags and dictionaries.

An object that defines = must define hash to match, and must not change while it serves as a key.
Enumeration walks a snapshot, in order of insertion, so a block may add and remove freely.
"
Class {
	#name : 'HashedCollection',
	#superclass : 'Collection',
	#instVars : [ 'storage' ],
	#package : 'Collections-Hashed'
}

{ #category : 'instance creation' }
HashedCollection class >> new [
	^ self basicNew removeAll; initialize; yourself
]

{ #category : 'instance creation' }
HashedCollection class >> new: capacity [
	^ self new
]

{ #category : 'accessing' }
HashedCollection >> size [
	^ storage size
]

{ #category : 'enumerating' }
HashedCollection >> do: aBlock [
	self asArray do: aBlock
]

{ #category : 'removing' }
HashedCollection >> removeAll [
	storage := self newStorage
]

{ #category : 'copying' }
HashedCollection >> postCopy [
	storage := storage copy
]

{ #category : 'comparing' }
HashedCollection >> hash [
	"The order of the elements must not count."
	^ storage keys inject: self size into: [ :hash :each | hash bitXor: each hash ]
]

{ #category : 'private' }
HashedCollection >> newStorage [
	^ HashedStorage byEquality
]
