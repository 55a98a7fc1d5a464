"
A pile in which the last element in is the first out. It is enumerated from the top down.

Use push:, pop, top and isEmpty.
"
Class {
	#name : 'Stack',
	#superclass : 'LinkedList',
	#package : 'Collections'
}

{ #category : 'adding' }
Stack >> push: anObject [
	"(Stack new push: 4; push: 5; yourself) printString >>> 'a Stack(5 4)'"
	^ self addFirst: anObject
]

{ #category : 'removing' }
Stack >> pop [
	"Stack new push: 4; push: 5; pop; pop >>> 4"
	"[ Stack new pop ] on: Error do: #class >>> CollectionIsEmpty"
	^ self removeFirst
]

{ #category : 'accessing' }
Stack >> top [
	"Stack new push: 4; push: 5; top; top >>> 5"
	^ self emptyCheck first
]
