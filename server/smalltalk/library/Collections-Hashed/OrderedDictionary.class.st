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
	^ self keys indexOf: key
]

{ #category : 'comparing' }
OrderedDictionary >> = anObject [
	^ super = anObject and: [ self keys = anObject keys ]
]

{ #category : 'printing' }
OrderedDictionary >> printElementsOn: aStream [
	self associations printElementsOn: aStream
]
