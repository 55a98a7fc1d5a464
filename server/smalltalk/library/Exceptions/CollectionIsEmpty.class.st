"
A message that needs at least one element, such as max or removeFirst, went to an empty collection.
"
Class {
	#name : 'CollectionIsEmpty',
	#superclass : 'Error',
	#instVars : [ 'collection' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
CollectionIsEmpty class >> signalWith: aCollection [
	^ self new collection: aCollection; signal
]

{ #category : 'accessing' }
CollectionIsEmpty >> standardMessageText [
	"[ CollectionIsEmpty signalWith: #() ] on: Error do: #messageText >>> '#() is empty'"
	^ (collection ifNil: [ 'The collection' ] ifNotNil: [ collection shortPrintString ]) , ' is empty'
]

{ #category : 'accessing' }
CollectionIsEmpty >> collection [
	^ collection
]

{ #category : 'accessing' }
CollectionIsEmpty >> collection: aCollection [
	collection := aCollection
]

{ #category : 'accessing' }
CollectionIsEmpty >> reportText [
	^ messageText ifNil: [ 'The collection is empty. Check with isEmpty or ifEmpty: first.' ]
]
