"
A Dictionary in which the order of the keys is part of its meaning: it counts for =, and each key has an
index.

Beyond Dictionary's messages: keyAtIndex: and indexOfKey:.
"
Class {
	#name : 'OrderedDictionary',
	#superclass : 'Dictionary',
	#instVars : [ 'indexedKeys' ],
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index [
	"{ #b -> 1. #a -> 2 } asOrderedDictionary keyAtIndex: 2 >>> #a"
	^ self indexedKeys at: index
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: key [
	"{ #b -> 1. #a -> 2 } asOrderedDictionary indexOfKey: #a >>> 2"
	^ self indexedKeys indexOf: key
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: key ifAbsent: aBlock [
	"OrderedDictionary new indexOfKey: #a ifAbsent: [ #none ] >>> #none"
	^ (self includesKey: key) ifTrue: [ self indexOfKey: key ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index ifAbsent: aBlock [
	"OrderedDictionary new keyAtIndex: 1 ifAbsent: [ #none ] >>> #none"
	^ self indexedKeys at: index ifAbsent: aBlock
]

{ #category : 'removing' }
OrderedDictionary >> removeKey: key ifAbsent: aBlock [
	"{ #a -> 1 } asOrderedDictionary keyAtIndex: 1; removeKey: #a; at: #b put: 2; keyAtIndex: 1 >>> #b"
	indexedKeys := nil.
	^ super removeKey: key ifAbsent: aBlock
]

{ #category : 'removing' }
OrderedDictionary >> removeAll [
	"{ #a -> 1 } asOrderedDictionary keyAtIndex: 1; removeAll; at: #b put: 2; keyAtIndex: 1 >>> #b"
	indexedKeys := nil.
	super removeAll
]

{ #category : 'comparing' }
OrderedDictionary >> = anObject [
	"{ 1 -> 2. 3 -> 4 } asOrderedDictionary = { 3 -> 4. 1 -> 2 } asOrderedDictionary >>> false"
	^ super = anObject and: [ self keys = anObject keys ]
]

{ #category : 'private' }
OrderedDictionary >> printAssociationsOn: aStream [
	"{ #b -> 2. #a -> 1 } asOrderedDictionary printString >>> 'an OrderedDictionary(#b->2 #a->1)'"
	self associations printOn: aStream delimiter: ' '
]

{ #category : 'private' }
OrderedDictionary >> indexedKeys [
	"The keys, kept from one use to the next. A removal forgets them, and an addition shows in the size."
	"{ #a -> 1 } asOrderedDictionary keyAtIndex: 1; at: #b put: 2; keyAtIndex: 2 >>> #b"
	(indexedKeys isNil or: [ indexedKeys size ~= self size ]) ifTrue: [ indexedKeys := self keys ].
	^ indexedKeys
]
