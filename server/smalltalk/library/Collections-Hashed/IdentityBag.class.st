"
A Bag that tells its elements apart by ==, so equal objects are counted apart.
"
Class {
	#name : 'IdentityBag',
	#superclass : 'Bag',
	#package : 'Collections-Hashed'
}

{ #category : 'private' }
IdentityBag >> newStorage [
	"(IdentityBag withAll: { #on. 'on'. #on }) occurrencesOf: #on >>> 2"
	^ HashedStorage byIdentity
]
