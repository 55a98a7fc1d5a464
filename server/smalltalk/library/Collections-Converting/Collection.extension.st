Extension { #name : 'Collection' }

{ #category : 'converting' }
Collection >> asArray [
	| elements |
	elements := OrderedStorage new.
	self do: [ :each | elements append: each ].
	^ elements asArray
]

{ #category : 'converting' }
Collection >> asNewArray [
	"An Array that can be changed without changing the receiver."
	^ self asArray copy
]

{ #category : 'converting' }
Collection >> asOrderedCollection [
	"#(1 2) asOrderedCollection printString >>> 'an OrderedCollection(1 2)'"
	^ OrderedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection [
	^ SortedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection: sortBlock [
	"(#(1 3 2) asSortedCollection: #>) asArray >>> #(3 2 1)"
	^ (SortedCollection sortBlock: sortBlock) addAll: self; yourself
]

{ #category : 'converting' }
Collection >> asSet [
	^ Set withAll: self
]

{ #category : 'converting' }
Collection >> asIdentitySet [
	^ IdentitySet withAll: self
]

{ #category : 'converting' }
Collection >> asBag [
	^ Bag withAll: self
]

{ #category : 'converting' }
Collection >> asByteArray [
	^ ByteArray withAll: self
]

{ #category : 'converting' }
Collection >> asDictionary [
	"{ #a -> 1 } asDictionary at: #a >>> 1"
	^ Dictionary withAll: self
]

{ #category : 'converting' }
Collection >> asOrderedDictionary [
	^ OrderedDictionary withAll: self
]

{ #category : 'converting' }
Collection >> as: aClass [
	^ aClass withAll: self
]

{ #category : 'converting' }
Collection >> asCommaString [
	"#(1 'b' #c) asCommaString >>> '1, b, c'"
	^ ', ' join: self
]

{ #category : 'sorting' }
Collection >> sorted [
	"#(3 1 2) sorted >>> #(1 2 3)"
	^ self sorted: [ :first :second | first <= second ]
]

{ #category : 'sorting' }
Collection >> sorted: sortBlock [
	^ self asNewArray sort: sortBlock
]

{ #category : 'copying' }
Collection >> copyEmpty [
	^ self species new
]

{ #category : 'copying' }
Collection >> copyHolding: anArray [
	"A collection of the receiver's kind with these elements. It may keep the Array, so pass a new one."
	^ self copyEmpty addAll: anArray; yourself
]

{ #category : 'copying' }
Collection >> , aCollection [
	"#(1 2) , #(3) >>> #(1 2 3)"
	^ self copyHolding: self asArray , aCollection
]

{ #category : 'copying' }
Collection >> copyWith: anObject [
	"#(1) copyWith: 2 >>> #(1 2)"
	^ self , { anObject }
]

{ #category : 'copying' }
Collection >> copyWithout: anObject [
	"#(1 2 1) copyWithout: 1 >>> #(2)"
	^ self reject: [ :each | each = anObject ]
]

{ #category : 'copying' }
Collection >> copyWithoutAll: aCollection [
	| unwanted |
	unwanted := aCollection asSet.
	^ self reject: [ :each | unwanted includes: each ]
]

{ #category : 'copying' }
Collection >> copyWithoutDuplicates [
	"#(2 1 2) copyWithoutDuplicates >>> #(2 1)"
	^ self copyHolding: self asSet asArray
]

{ #category : 'sets' }
Collection >> union: aCollection [
	"#(1 2) union: #(2 3) >>> #(1 2 3)"
	^ (self , aCollection) copyWithoutDuplicates
]

{ #category : 'sets' }
Collection >> intersection: aCollection [
	"#(1 2) intersection: #(2 3) >>> #(2)"
	^ self difference: (self difference: aCollection)
]

{ #category : 'sets' }
Collection >> difference: aCollection [
	"#(1 2) difference: #(2 3) >>> #(1)"
	^ (self copyWithoutAll: aCollection) copyWithoutDuplicates
]

{ #category : 'sets' }
Collection >> | aCollection [
	^ self union: aCollection
]

{ #category : 'sets' }
Collection >> & aCollection [
	^ self intersection: aCollection
]

{ #category : 'sets' }
Collection >> \ aCollection [
	^ self difference: aCollection
]
