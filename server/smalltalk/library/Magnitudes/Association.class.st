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
	"Association key: #port value: 80 >>> (#port -> 80)"
	^ self basicNew key: aKey value: aValue
]

{ #category : 'instance creation' }
Association class >> key: aKey [
	"Association key: #port >>> (#port -> nil)"
	^ self key: aKey value: nil
]

{ #category : 'accessing' }
Association >> key [
	"(#port -> 80) key >>> #port"
	^ key
]

{ #category : 'accessing' }
Association >> key: aKey [
	"#port -> 80 key: #speed >>> (#speed -> 80)"
	key := aKey
]

{ #category : 'accessing' }
Association >> value [
	"(#port -> 80) value >>> 80"
	^ value
]

{ #category : 'accessing' }
Association >> value: aValue [
	"#port -> 80 value: 443 >>> (#port -> 443)"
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
	"(#port -> 80) hash = ('port' -> 80) hash >>> true"
	^ key hash
]

{ #category : 'comparing' }
Association >> < anAssociation [
	"(1 -> 9) < (2 -> 0) >>> true"
	^ key < anAssociation key
]

{ #category : 'comparing' }
Association >> <= anAssociation [
	"(1 -> 9) <= (1 -> 0) >>> true"
	^ (anAssociation < self) not
]

{ #category : 'comparing' }
Association >> >= anAssociation [
	"(1 -> 0) >= (1 -> 9) >>> true"
	^ (self < anAssociation) not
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
	"(#port -> Object new) isSelfEvaluating >>> false"
	^ (self notationAmong: IdentityDictionary new) == #expression
]

{ #category : 'private' }
Association >> notationAmong: known [
	^ ((key notationAmong: known) == #description or: [ (value notationAmong: known) == #description ])
		ifTrue: [ #description ]
		ifFalse: [ #expression ]
]
