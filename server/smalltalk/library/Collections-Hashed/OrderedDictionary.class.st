"
A Dictionary in which the order of the keys is part of its meaning: it counts for =, and each key has an
index.

Beyond Dictionary's messages: keyAtIndex: and indexOfKey:.
"
Class {
	#name : 'OrderedDictionary',
	#superclass : 'Dictionary',
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index [
	"{ #b -> 1. #a -> 2 } asOrderedDictionary keyAtIndex: 2 >>> #a"
	^ self keys at: index
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: key [
	"{ #b -> 1. #a -> 2 } asOrderedDictionary indexOfKey: #a >>> 2"
	^ self keys indexOf: key
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: key ifAbsent: aBlock [
	"OrderedDictionary new indexOfKey: #a ifAbsent: [ #none ] >>> #none"
	^ (self includesKey: key) ifTrue: [ self indexOfKey: key ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index ifAbsent: aBlock [
	"OrderedDictionary new keyAtIndex: 1 ifAbsent: [ #none ] >>> #none"
	^ self keys at: index ifAbsent: aBlock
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
