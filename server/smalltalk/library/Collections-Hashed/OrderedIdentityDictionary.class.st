"
An OrderedDictionary that tells its keys apart by ==, so equal objects are different keys.
"
Class {
	#name : 'OrderedIdentityDictionary',
	#superclass : 'OrderedDictionary',
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
OrderedIdentityDictionary >> indexOfKey: key [
	"(OrderedIdentityDictionary with: 'on' -> 1 with: #on -> 2) indexOfKey: #on >>> 2"
	^ self keys identityIndexOf: key
]

{ #category : 'private' }
OrderedIdentityDictionary >> newStorage [
	"(OrderedIdentityDictionary with: #a -> 1) includesKey: 'a' >>> false"
	^ HashedStorage byIdentity
]
