"
A key with a value, written #port -> 80. Dictionaries are made from these and can be read as these.

Use key and value. Associations are ordered by key.
"
Class {
	#name : 'Association',
	#superclass : 'Magnitude',
	#instVars : [ 'key', 'value' ],
	#package : 'Magnitudes'
}

{ #category : 'instance creation' }
Association class >> key: aKey value: aValue [
	^ self basicNew key: aKey value: aValue
]

{ #category : 'accessing' }
Association >> key [
	^ key
]

{ #category : 'accessing' }
Association >> key: aKey [
	key := aKey
]

{ #category : 'accessing' }
Association >> value [
	^ value
]

{ #category : 'accessing' }
Association >> value: aValue [
	value := aValue
]

{ #category : 'accessing' }
Association >> key: aKey value: aValue [
	key := aKey.
	value := aValue
]

{ #category : 'comparing' }
Association >> = anObject [
	"(1 -> 2) = (1 -> 3) >>> false"
	^ self class == anObject class and: [ key = anObject key and: [ value = anObject value ] ]
]

{ #category : 'comparing' }
Association >> hash [
	^ key hash
]

{ #category : 'comparing' }
Association >> < anAssociation [
	^ key < anAssociation key
]

{ #category : 'printing' }
Association >> printOn: aStream [
	"(#a -> (1 -> 2)) printString >>> '#a->(1->2)'"
	aStream print: key; nextPutAll: '->'.
	(value isKindOf: Association)
		ifTrue: [ aStream nextPut: $(; print: value; nextPut: $) ]
		ifFalse: [ aStream print: value ]
]

{ #category : 'printing' }
Association >> isSelfEvaluating [
	^ key isSelfEvaluating and: [ value isSelfEvaluating ]
]
