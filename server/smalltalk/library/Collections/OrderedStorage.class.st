"
The growable row of elements inside an OrderedCollection or a WriteStream. Use those instead.

It offers size, at:, at:put:, append:, insert:at: and removeAt:, which are quick at both ends.
"
Class {
	#name : 'OrderedStorage',
	#superclass : 'Object',
	#package : 'Collections'
}

{ #category : 'instance creation' }
OrderedStorage class >> new [
	<primitive: 'OrderedStorage class.new'>
]

{ #category : 'instance creation' }
OrderedStorage class >> withAll: anArray [
	<primitive: 'OrderedStorage class.withAll:'>
]

{ #category : 'accessing' }
OrderedStorage >> size [
	<primitive: 'OrderedStorage.size'>
]

{ #category : 'accessing' }
OrderedStorage >> at: index [
	<primitive: 'OrderedStorage.at:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'accessing' }
OrderedStorage >> at: index put: anObject [
	<primitive: 'OrderedStorage.at:put:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'adding' }
OrderedStorage >> append: anObject [
	<primitive: 'OrderedStorage.append:'>
]

{ #category : 'adding' }
OrderedStorage >> appendAll: aCollection [
	aCollection asArray do: [ :each | self append: each ]
]

{ #category : 'adding' }
OrderedStorage >> insert: anObject at: index [
	<primitive: 'OrderedStorage.insert:at:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'removing' }
OrderedStorage >> removeAt: index [
	<primitive: 'OrderedStorage.removeAt:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'converting' }
OrderedStorage >> asArray [
	<primitive: 'OrderedStorage.asArray'>
]

{ #category : 'copying' }
OrderedStorage >> shallowCopy [
	^ OrderedStorage withAll: self asArray
]

{ #category : 'private' }
OrderedStorage >> errorSubscriptBounds: index [
	^ SubscriptOutOfBounds signalFor: index upperBound: self size
]
