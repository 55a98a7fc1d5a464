"
A message that needs at least one element, such as max or removeFirst, went to an empty collection.
"
Class {
	#name : 'CollectionIsEmpty',
	#superclass : 'Error',
	#package : 'Exceptions'
}

{ #category : 'accessing' }
CollectionIsEmpty >> standardMessageText [
	^ 'The collection is empty. Check with isEmpty or ifEmpty: first.'
]
