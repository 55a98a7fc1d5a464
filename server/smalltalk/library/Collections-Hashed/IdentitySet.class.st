"
A Set that tells its elements apart by ==, so equal objects can both be in it.
"
Class {
	#name : 'IdentitySet',
	#superclass : 'Set',
	#package : 'Collections-Hashed'
}

{ #category : 'private' }
IdentitySet >> newStorage [
	"{ 'a' copy. 'a' copy } asIdentitySet size >>> 2"
	^ HashedStorage byIdentity
]
