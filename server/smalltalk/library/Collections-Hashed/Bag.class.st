"
A collection that counts how often each element was added.

Use add:, add:withOccurrences:, occurrencesOf:, sortedCounts and doWithOccurrences:.
"
Class {
	#name : 'Bag',
	#superclass : 'HashedCollection',
	#instVars : [ 'tally' ],
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
Bag >> size [
	"'noon' asBag size >>> 4"
	^ tally ifNil: [ tally := storage values sumNumbers ]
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

{ #category : 'accessing' }
Bag >> anyOne [
	"'nn' asBag anyOne >>> $n"
	^ storage firstKey
]

{ #category : 'accessing' }
Bag >> cumulativeCounts [
	"From the commonest element on, the percentage of the bag that is covered so far."
	"'abbb' asBag cumulativeCounts >>> { 75.0 -> $b. 100.0 -> $a }"
	| total covered |
	total := self size.
	covered := 0.
	^ self sortedCounts collect: [ :each |
		covered := covered + each key.
		(covered * 1000 / total) rounded / 10.0 -> each value ]
]

{ #category : 'accessing' }
Bag >> valuesAndCounts [
	"'noon' asBag valuesAndCounts at: $o >>> 2"
	^ Dictionary newFromKeys: storage keys andValues: storage values
]

{ #category : 'accessing' }
Bag >> sum [
	"(Bag new add: 4 withOccurrences: 1e9; add: 5; yourself) sum >>> 4000000005"
	^ (storage keys with: storage values collect: #*) sum
]

{ #category : 'adding' }
Bag >> add: anObject [
	"Bag new add: 4; add: 4; size >>> 2"
	^ self add: anObject withOccurrences: 1
]

{ #category : 'adding' }
Bag >> add: anObject withOccurrences: count [
	"Bag new add: 4 withOccurrences: 3; size >>> 3"
	(count isInteger and: [ count >= 0 ]) ifFalse: [
		^ self error: 'Expected a count of 0 or more, but got ' , count shortPrintString , '.' ].
	self changeCountOf: anObject by: count.
	^ anObject
]

{ #category : 'removing' }
Bag >> remove: anObject ifAbsent: aBlock [
	"('aa' asBag remove: $a; yourself) size >>> 1"
	(self includes: anObject) ifFalse: [ ^ aBlock value ].
	self changeCountOf: anObject by: -1.
	^ anObject
]

{ #category : 'removing' }
Bag >> removeKey: anObject ifAbsent: aBlock [
	"Removes all its occurrences, and answers how many there were."
	"'noon' asBag removeKey: $n ifAbsent: [ ]; size >>> 2"
	| count |
	count := storage at: anObject ifAbsent: [ ^ aBlock value ].
	self changeCountOf: anObject by: count negated.
	^ count
]

{ #category : 'removing' }
Bag >> removeAll [
	"'noon' asBag removeAll size >>> 0"
	tally := nil.
	super removeAll
]

{ #category : 'testing' }
Bag >> isEmpty [
	^ storage size = 0
]

{ #category : 'testing' }
Bag >> includes: anObject [
	"'noon' asBag includes: $x >>> false"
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
	"'noon' asBag asArray >>> #($n $n $o $o)"
	| elements |
	elements := Array new: self size.
	self withIndexDo: [ :each :index | elements at: index put: each ].
	^ elements
]

{ #category : 'converting' }
Bag >> asSet [
	"'noon' asBag asSet size >>> 2"
	^ storage keys asSet
]

{ #category : 'enumerating' }
Bag >> do: aBlock [
	"String streamContents: [ :out | 'noon' asBag do: [ :each | out << each ] ] >>> 'nnoo'"
	self doWithOccurrences: [ :each :count | count timesRepeat: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Bag >> doWithOccurrences: aBlock [
	"Array streamContents: [ :out | #(4 4) asBag doWithOccurrences: [ :a :b | out << a << b ] ] >>> #(4 2)"
	storage keys with: storage values do: aBlock
]

{ #category : 'enumerating' }
Bag >> keysAndValuesDo: aBlock [
	"String streamContents: [ :out | 'off' asBag keysAndValuesDo: [ :a :count | out << count ] ] >>> '12'"
	self doWithOccurrences: aBlock
]

{ #category : 'private' }
Bag >> distinctElements [
	^ storage keys
]

{ #category : 'private' }
Bag >> asSearchable [
	^ self
]

{ #category : 'private' }
Bag >> changeCountOf: anObject by: change [
	"The tally is unset meanwhile, so that a time-out cannot leave it wrong."
	| count newSize |
	count := (self occurrencesOf: anObject) + change.
	newSize := self size + change.
	tally := nil.
	count = 0
		ifTrue: [ storage removeKey: anObject ifAbsent: nil ]
		ifFalse: [ storage at: anObject put: count ].
	tally := newSize
]
