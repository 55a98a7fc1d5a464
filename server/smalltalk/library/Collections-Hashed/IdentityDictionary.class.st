"
A Dictionary that tells its keys apart by ==, so equal objects are different keys.
"
Class {
	#name : 'IdentityDictionary',
	#superclass : 'Dictionary',
	#package : 'Collections-Hashed'
}

{ #category : 'private' }
IdentityDictionary >> newStorage [
	"(IdentityDictionary with: #a -> 1) includesKey: 'a' >>> false"
	^ HashedStorage byIdentity
]
