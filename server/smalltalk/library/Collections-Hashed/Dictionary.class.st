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
	"(Dictionary newFromKeys: #(a b) andValues: #(4 5)) at: #b >>> 5"
	| made |
	made := self new.
	keys asArray with: values asArray do: [ :key :value | made at: key put: value ].
	^ made
]

{ #category : 'instance creation' }
Dictionary class >> newFrom: aCollection [
	"Takes another dictionary, or associations."
	"(Dictionary newFrom: { #a -> 1 }) at: #a >>> 1"
	| made |
	made := self new.
	aCollection associationsDo: [ :each | made add: each ].
	^ made
]

{ #category : 'accessing' }
Dictionary >> at: key [
	"[ Dictionary new at: #a ] on: Error do: #class >>> KeyNotFound"
	^ storage at: key ifAbsent: [ KeyNotFound signalFor: key ]
]

{ #category : 'accessing' }
Dictionary >> at: key put: value [
	"Dictionary new at: #a put: 1; at: #a put: 2; at: #a >>> 2"
	^ storage at: key put: value
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsent: aBlock [
	"Dictionary new at: #a ifAbsent: [ 0 ] >>> 0"
	^ storage at: key ifAbsent: aBlock
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsentPut: aBlock [
	"Dictionary new at: #a ifAbsentPut: [ 1 ]; at: #a ifAbsentPut: [ 2 ] >>> 1"
	^ storage at: key ifAbsent: [ self at: key put: aBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock [
	"Dictionary new at: #a ifPresent: [ :value | 0 ] >>> nil"
	^ self at: key ifPresent: aBlock ifAbsent: nil
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock ifAbsent: absentBlock [
	"{ #a -> 1 } asDictionary at: #a ifPresent: #negated ifAbsent: [ 0 ] >>> -1"
	^ (self includesKey: key) ifTrue: [ aBlock cull: (self at: key) ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock [
	"{ #a -> 4 } asDictionary at: #a update: #squared; at: #a >>> 16"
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
	^ self keyAtValue: value ifAbsent: [ self errorNotFound: value ]
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: value ifAbsent: aBlock [
	"{ #a -> 1 } asDictionary keyAtValue: 2 ifAbsent: [ #none ] >>> #none"
	^ self keys at: (self values indexOf: value) ifAbsent: aBlock
]

{ #category : 'accessing' }
Dictionary >> keys [
	"{ #a -> 1. #b -> 2 } asDictionary keys >>> #(a b)"
	^ storage keys
]

{ #category : 'accessing' }
Dictionary >> values [
	"{ #a -> 4. #b -> 5 } asDictionary values >>> #(4 5)"
	^ storage values
]

{ #category : 'accessing' }
Dictionary >> associations [
	"New associations: changing one does not change the dictionary."
	"{ #a -> 4 } asDictionary associations >>> { #a -> 4 }"
	^ self keys with: self values collect: [ :key :value | key -> value ]
]

{ #category : 'accessing' }
Dictionary >> associationAt: key [
	"{ #a -> 4 } asDictionary associationAt: #a >>> (#a -> 4)"
	^ key -> (self at: key)
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock ifAbsentPut: absentBlock [
	"Dictionary new at: #a ifPresent: #negated ifAbsentPut: [ 4 ]; at: #a >>> 4"
	^ self at: key ifPresent: aBlock ifAbsent: [ self at: key put: absentBlock value ]
]

{ #category : 'accessing' }
Dictionary >> atAll: keys [
	"{ #a -> 4. #b -> 5 } asDictionary atAll: #(b a) >>> #(5 4)"
	^ keys collect: [ :key | self at: key ]
]

{ #category : 'accessing' }
Dictionary >> anyOne [
	"{ #a -> 4 } asDictionary anyOne >>> 4"
	^ self at: storage firstKey
]

{ #category : 'accessing' }
Dictionary >> keyAtIdentityValue: value ifAbsent: aBlock [
	"{ #a -> 'on'. #b -> #on } asDictionary keyAtIdentityValue: #on ifAbsent: [ nil ] >>> #b"
	^ self keys at: (self values identityIndexOf: value) ifAbsent: aBlock
]

{ #category : 'accessing' }
Dictionary >> associationAt: key ifAbsent: aBlock [
	"Dictionary new associationAt: #a ifAbsent: [ #none ] >>> #none"
	^ self at: key ifPresent: [ :value | key -> value ] ifAbsent: aBlock
]

{ #category : 'adding' }
Dictionary >> add: anAssociation [
	"Dictionary new add: #a -> 4; at: #a >>> 4"
	self at: anAssociation key put: anAssociation value.
	^ anAssociation
]

{ #category : 'adding' }
Dictionary >> addAll: aCollection [
	"Takes another dictionary, or associations. Any other sequence gives its elements by index."
	"Dictionary new addAll: { #a -> 4 }; addAll: #(on); keys >>> #(a 1)"
	(aCollection isDictionary not and: [ aCollection allSatisfy: [ :each | each isKindOf: Association ] ])
		ifTrue: [ super addAll: aCollection ]
		ifFalse: [ aCollection keysAndValuesDo: [ :key :value | self at: key put: value ] ].
	^ aCollection
]

{ #category : 'removing' }
Dictionary >> removeKey: key [
	"{ #a -> 1 } asDictionary removeKey: #a >>> 1"
	^ self removeKey: key ifAbsent: [ KeyNotFound signalFor: key ]
]

{ #category : 'removing' }
Dictionary >> removeKey: key ifAbsent: aBlock [
	"Dictionary new removeKey: #a ifAbsent: [ #none ] >>> #none"
	^ storage removeKey: key ifAbsent: aBlock
]

{ #category : 'removing' }
Dictionary >> keysAndValuesRemove: aBlock [
	"{ #a -> 4. #b -> 5 } asDictionary keysAndValuesRemove: [ :key :value | value even ]; keys >>> #(b)"
	self keysAndValuesDo: [ :key :value | (aBlock value: key value: value) ifTrue: [ self removeKey: key ] ]
]

{ #category : 'removing' }
Dictionary >> remove: anObject ifAbsent: aBlock [
	^ ShouldNotImplement signal: 'Use removeKey: to remove from a dictionary.'
]

{ #category : 'removing' }
Dictionary >> removeKeys: keys [
	"{ #a -> 4. #b -> 5 } asDictionary removeKeys: #(a); keys >>> #(b)"
	keys do: [ :key | self removeKey: key ]
]

{ #category : 'testing' }
Dictionary >> isDictionary [
	"Dictionary new isDictionary >>> true"
	^ true
]

{ #category : 'testing' }
Dictionary >> includesKey: key [
	"{ #a -> 1 } asDictionary includesKey: 'a' >>> true"
	^ storage includesKey: key
]

{ #category : 'testing' }
Dictionary >> includesAssociation: anAssociation [
	"{ #a -> 4 } asDictionary includesAssociation: #a -> 5 >>> false"
	^ self at: anAssociation key ifPresent: [ :value | value = anAssociation value ] ifAbsent: false
]

{ #category : 'comparing' }
Dictionary >> = anObject [
	"{ 1 -> 2. 3 -> 4 } asDictionary = { 3 -> 4. 1 -> 2 } asDictionary >>> true"
	self == anObject ifTrue: [ ^ true ].
	(self species == anObject species and: [ self size = anObject size ]) ifFalse: [ ^ false ].
	^ self associations allSatisfy: [ :each | anObject includesAssociation: each ]
]
