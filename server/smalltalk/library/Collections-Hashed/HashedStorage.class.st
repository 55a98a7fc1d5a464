"
The table of keys and values inside a set or a dictionary. Use those instead.

It offers at:put:, at:ifAbsent:, removeKey:ifAbsent:, keys and values, and keeps the order of insertion.
"
Class {
	#name : 'HashedStorage',
	#superclass : 'Object',
	#package : 'Collections-Hashed'
}

{ #category : 'instance creation' }
HashedStorage class >> byEquality [
	<primitive: 'HashedStorage class.byEquality'>
]

{ #category : 'instance creation' }
HashedStorage class >> byIdentity [
	<primitive: 'HashedStorage class.byIdentity'>
]

{ #category : 'accessing' }
HashedStorage >> size [
	<primitive: 'HashedStorage.size'>
]

{ #category : 'accessing' }
HashedStorage >> keys [
	<primitive: 'HashedStorage.keys'>
]

{ #category : 'accessing' }
HashedStorage >> values [
	<primitive: 'HashedStorage.values'>
]

{ #category : 'accessing' }
HashedStorage >> firstKey [
	<primitive: 'HashedStorage.firstKey'>
	^ CollectionIsEmpty signal
]

{ #category : 'accessing' }
HashedStorage >> includesKey: key [
	<primitive: 'HashedStorage.includesKey:'>
]

{ #category : 'accessing' }
HashedStorage >> at: key ifAbsent: aBlock [
	<primitive: 'HashedStorage.at:ifAbsent:'>
	^ aBlock value
]

{ #category : 'accessing' }
HashedStorage >> at: key put: value [
	<primitive: 'HashedStorage.at:put:'>
]

{ #category : 'removing' }
HashedStorage >> removeKey: key ifAbsent: aBlock [
	<primitive: 'HashedStorage.removeKey:ifAbsent:'>
	^ aBlock value
]

{ #category : 'copying' }
HashedStorage >> shallowCopy [
	<primitive: 'HashedStorage.shallowCopy'>
]
