"
Values looked up by key, as = tells the keys apart. Its elements are the values, so do: and select: see
those.

Use at:put:, at:, at:ifAbsent:, at:ifAbsentPut:, includesKey:, removeKey:, keys and keysAndValuesDo:. Make
one from associations with asDictionary.
"
Class {
	#name : 'Dictionary',
	#superclass : 'HashedCollection',
	#package : 'Collections-Hashed'
}

{ #category : 'instance creation' }
Dictionary class >> newFromPairs: keysAndValues [
	"(Dictionary newFromPairs: #(a 1 b 2)) at: #b >>> 2"
	| made |
	made := self new.
	keysAndValues pairsDo: [ :key :value | made at: key put: value ].
	^ made
]

{ #category : 'instance creation' }
Dictionary class >> newFromKeys: keys andValues: values [
	^ self withAll: (keys asArray with: values collect: #->)
]

{ #category : 'accessing' }
Dictionary >> at: key [
	^ storage at: key ifAbsent: [ KeyNotFound signalFor: key ]
]

{ #category : 'accessing' }
Dictionary >> at: key put: value [
	^ storage at: key put: value
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsent: aBlock [
	"Dictionary new at: #a ifAbsent: [ 0 ] >>> 0"
	^ storage at: key ifAbsent: aBlock
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsentPut: aBlock [
	^ storage at: key ifAbsent: [ self at: key put: aBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock [
	^ self at: key ifPresent: aBlock ifAbsent: nil
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock ifAbsent: absentBlock [
	"{ #a -> 1 } asDictionary at: #a ifPresent: #negated ifAbsent: [ 0 ] >>> -1"
	^ (self includesKey: key) ifTrue: [ aBlock cull: (self at: key) ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock [
	^ self at: key put: (aBlock value: (self at: key))
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock initial: initial [
	"Dictionary new at: #hits update: [ :count | count + 1 ] initial: 1 >>> 1"
	^ self at: key put: (self at: key ifPresent: aBlock ifAbsent: initial)
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: value [
	"{ #a -> 1 } asDictionary keyAtValue: 1 >>> #a"
	^ self keyAtValue: value ifAbsent: [ NotFound signalFor: value ]
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: value ifAbsent: aBlock [
	^ self keys detect: [ :key | (self at: key) = value ] ifNone: aBlock
]

{ #category : 'accessing' }
Dictionary >> keys [
	"{ #a -> 1. #b -> 2 } asDictionary keys >>> #(a b)"
	^ storage keys
]

{ #category : 'accessing' }
Dictionary >> values [
	^ storage values
]

{ #category : 'accessing' }
Dictionary >> associations [
	"New associations: changing one does not change the dictionary."
	^ self keys with: self values collect: [ :key :value | key -> value ]
]

{ #category : 'accessing' }
Dictionary >> associationAt: key [
	^ key -> (self at: key)
]

{ #category : 'adding' }
Dictionary >> add: anAssociation [
	self at: anAssociation key put: anAssociation value.
	^ anAssociation
]

{ #category : 'adding' }
Dictionary >> addAll: aCollection [
	"Takes another dictionary, or associations."
	super addAll: (aCollection isDictionary ifTrue: [ aCollection associations ] ifFalse: [ aCollection ]).
	^ aCollection
]

{ #category : 'removing' }
Dictionary >> removeKey: key [
	"{ #a -> 1 } asDictionary removeKey: #a >>> 1"
	^ self removeKey: key ifAbsent: [ KeyNotFound signalFor: key ]
]

{ #category : 'removing' }
Dictionary >> removeKey: key ifAbsent: aBlock [
	^ storage removeKey: key ifAbsent: aBlock
]

{ #category : 'removing' }
Dictionary >> keysAndValuesRemove: aBlock [
	self keysAndValuesDo: [ :key :value | (aBlock value: key value: value) ifTrue: [ self removeKey: key ] ]
]

{ #category : 'removing' }
Dictionary >> remove: anObject ifAbsent: aBlock [
	^ ShouldNotImplement signal: 'Use removeKey: to remove from a dictionary.'
]

{ #category : 'testing' }
Dictionary >> isDictionary [
	^ true
]

{ #category : 'testing' }
Dictionary >> includesKey: key [
	"{ #a -> 1 } asDictionary includesKey: 'a' >>> true"
	^ storage includesKey: key
]

{ #category : 'enumerating' }
Dictionary >> keysDo: aBlock [
	self keys do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> valuesDo: aBlock [
	self do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> associationsDo: aBlock [
	self associations do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> keysAndValuesDo: aBlock [
	self keys with: self values do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> collect: aBlock [
	"({ #a -> 1 } asDictionary collect: #negated) at: #a >>> -1"
	^ self species newFromKeys: self keys andValues: (self values collect: aBlock)
]

{ #category : 'enumerating' }
Dictionary >> select: aBlock [
	"({ #a -> 1. #b -> 2 } asDictionary select: #even) keys >>> #(b)"
	^ self associationsSelect: [ :each | aBlock value: each value ]
]

{ #category : 'enumerating' }
Dictionary >> associationsSelect: aBlock [
	^ self species withAll: (self associations select: aBlock)
]

{ #category : 'copying' }
Dictionary >> , aCollection [
	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
Dictionary >> copyHolding: anArray [
	"Values without their keys make no dictionary."
	^ anArray
]

{ #category : 'comparing' }
Dictionary >> = anObject [
	"{ 1 -> 2. 3 -> 4 } asDictionary = { 3 -> 4. 1 -> 2 } asDictionary >>> true"
	(self species == anObject species and: [ self size = anObject size ]) ifFalse: [ ^ false ].
	^ self keys allSatisfy: [ :key |
		anObject at: key ifPresent: [ :value | value = (self at: key) ] ifAbsent: false ]
]

{ #category : 'converting' }
Dictionary >> asArray [
	^ self values
]

{ #category : 'printing' }
Dictionary >> printElementsOn: aStream [
	"{ #a -> 1 } asDictionary printString >>> 'a Dictionary(#a->1 )'"
	aStream nextPut: $(.
	self keysAndValuesDo: [ :key :value | aStream print: key -> value; space ].
	aStream nextPut: $)
]
