"
A collection that counts how often each element was added.

Use add:, add:withOccurrences:, occurrencesOf: and sortedCounts.
"
Class {
	#name : 'Bag',
	#superclass : 'HashedCollection',
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
Bag >> size [
	^ storage values sum
]

{ #category : 'accessing' }
Bag >> occurrencesOf: anObject [
	"'banana' asBag occurrencesOf: $a >>> 3"
	^ storage at: anObject ifAbsent: 0
]

{ #category : 'accessing' }
Bag >> sortedCounts [
	"'aab' asBag sortedCounts >>> { 2 -> $a. 1 -> $b }"
	^ (storage values with: storage keys collect: #->) sort: #>=
]

{ #category : 'accessing' }
Bag >> sortedElements [
	"'baa' asBag sortedElements >>> { $a -> 2. $b -> 1 }"
	^ (storage keys with: storage values collect: #->) sort
]

{ #category : 'adding' }
Bag >> add: anObject [
	^ self add: anObject withOccurrences: 1
]

{ #category : 'adding' }
Bag >> add: anObject withOccurrences: count [
	count > 0 ifTrue: [ storage at: anObject put: (self occurrencesOf: anObject) + count ].
	^ anObject
]

{ #category : 'removing' }
Bag >> remove: anObject ifAbsent: aBlock [
	"('aa' asBag remove: $a; yourself) size >>> 1"
	| count |
	count := self occurrencesOf: anObject.
	count = 0 ifTrue: [ ^ aBlock value ].
	count = 1
		ifTrue: [ storage removeKey: anObject ifAbsent: nil ]
		ifFalse: [ storage at: anObject put: count - 1 ].
	^ anObject
]

{ #category : 'testing' }
Bag >> isEmpty [
	^ storage size = 0
]

{ #category : 'testing' }
Bag >> includes: anObject [
	^ storage includesKey: anObject
]

{ #category : 'comparing' }
Bag >> = anObject [
	"'aab' asBag = 'aba' asBag >>> true"
	^ self species == anObject species and: [
		self size = anObject size and: [
			storage keys allSatisfy: [ :each |
				(self occurrencesOf: each) = (anObject occurrencesOf: each) ] ] ]
]

{ #category : 'converting' }
Bag >> asArray [
	^ storage keys flatCollect: [ :each | Array new: (self occurrencesOf: each) withAll: each ]
]
