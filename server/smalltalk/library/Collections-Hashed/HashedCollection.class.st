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
	"(Set new: 5) size >>> 0"
	^ self new
]

{ #category : 'accessing' }
HashedCollection >> size [
	^ storage size
]

{ #category : 'accessing' }
HashedCollection >> at: index [
	"[ (Set with: 4) at: 1 ] on: Error do: #class >>> ShouldNotImplement"
	^ ShouldNotImplement signal: 'There are no indices in ' , self className withArticle , '. Use asArray.'
]

{ #category : 'accessing' }
HashedCollection >> at: index put: anObject [
	^ self at: index
]

{ #category : 'enumerating' }
HashedCollection >> do: aBlock [
	self asArray do: aBlock
]

{ #category : 'removing' }
HashedCollection >> removeAll [
	"#(4 5) asSet removeAll size >>> 0"
	storage := self newStorage
]

{ #category : 'copying' }
HashedCollection >> postCopy [
	storage := storage copy
]

{ #category : 'comparing' }
HashedCollection >> hash [
	"The order of the elements must not count."
	"#(4 5) asSet hash = #(5 4) asSet hash >>> true"
	^ storage keys inject: self size into: [ :hash :each | hash bitXor: each hash ]
]

{ #category : 'searching' }
HashedCollection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	"#(3 8) asSet detect: #even ifFound: #squared ifNone: [ 0 ] >>> 64"
	^ self distinctElements detect: aBlock ifFound: foundBlock ifNone: noneBlock
]

{ #category : 'converting' }
HashedCollection >> asArray [
	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> newStorage [
	^ HashedStorage byEquality
]

{ #category : 'private' }
HashedCollection >> distinctElements [
	"All that a search must look at."
	^ self asArray
]
