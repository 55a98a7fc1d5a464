"
Sequences of a fixed size: arrays and strings.

Make one with new:, new:withAll: or withAll:, and change its elements with at:put:. For one that grows, use
an OrderedCollection.
"
Class {
	#name : 'ArrayedCollection',
	#superclass : 'SequenceableCollection',
	#package : 'Collections'
}

{ #category : 'instance creation' }
ArrayedCollection class >> new [
	"Array new >>> #()"
	^ self new: 0
]

{ #category : 'instance creation' }
ArrayedCollection class >> new: size [
	^ self subclassResponsibility
]

{ #category : 'instance creation' }
ArrayedCollection class >> withAll: aCollection [
	"Array withAll: (1 to: 3) >>> #(1 2 3)"
	| made |
	made := self new: aCollection size.
	aCollection withIndexDo: [ :each :index | made at: index put: each ].
	^ made
]

{ #category : 'instance creation' }
ArrayedCollection class >> with: anObject withAll: aCollection [
	"Array with: 7 withAll: (8 to: 9) >>> #(7 8 9)"
	^ self withAll: { anObject } , aCollection
]

{ #category : 'adding' }
ArrayedCollection >> add: anObject [
	"[ #(7) add: 8 ] on: Error do: #class >>> ShouldNotImplement"
	^ self errorFixedSize
]

{ #category : 'removing' }
ArrayedCollection >> remove: anObject ifAbsent: aBlock [
	^ self errorFixedSize
]

{ #category : 'copying' }
ArrayedCollection >> copyHolding: anArray [
	^ self species withAll: anArray
]

{ #category : 'private' }
ArrayedCollection >> errorFixedSize [
	^ ShouldNotImplement
		signal: 'The size of ' , self className withArticle , ' is fixed. Use an OrderedCollection.'
]

{ #category : 'private' }
ArrayedCollection >> fillWith: anArray [
	self replaceFrom: 1 to: anArray size with: anArray
]
