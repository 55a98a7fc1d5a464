Extension { #name : 'Collection' }

{ #category : 'converting' }
Collection >> asArray [
	"'ab' asBag asArray >>> #($a $b)"
	| elements |
	elements := OrderedStorage new.
	self do: [ :each | elements append: each ].
	^ elements asArray
]

{ #category : 'converting' }
Collection >> asNewArray [
	"An Array that can be changed without changing the receiver."
	"#(4) in: [ :array | array asNewArray == array ] >>> false"
	^ self asArray copy
]

{ #category : 'converting' }
Collection >> asOrderedCollection [
	"#(1 2) asOrderedCollection printString >>> 'an OrderedCollection(1 2)'"
	^ OrderedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection [
	"#(6 4 5) asSortedCollection asArray >>> #(4 5 6)"
	^ SortedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection: sortBlock [
	"(#(1 3 2) asSortedCollection: #>) asArray >>> #(3 2 1)"
	^ (SortedCollection sortBlock: sortBlock) addAll: self; yourself
]

{ #category : 'converting' }
Collection >> asSet [
	"'noon' asSet size >>> 2"
	^ Set withAll: self
]

{ #category : 'converting' }
Collection >> asIdentitySet [
	"{ #on. 'on' } asIdentitySet size >>> 2"
	^ IdentitySet withAll: self
]

{ #category : 'converting' }
Collection >> asBag [
	"'noon' asBag occurrencesOf: $n >>> 2"
	^ Bag withAll: self
]

{ #category : 'converting' }
Collection >> asByteArray [
	"#(10 0) asByteArray >>> #[10 0]"
	^ ByteArray withAll: self
]

{ #category : 'converting' }
Collection >> asDictionary [
	"{ #a -> 1 } asDictionary at: #a >>> 1"
	^ self as: Dictionary
]

{ #category : 'converting' }
Collection >> asOrderedDictionary [
	"{ #b -> 1. #a -> 2 } asOrderedDictionary keys >>> #(b a)"
	^ self as: OrderedDictionary
]

{ #category : 'converting' }
Collection >> as: aClass [
	"#($o $n) as: String >>> 'on'"
	^ aClass newFrom: self
]

{ #category : 'copying' }
Collection >> copyEmpty [
	"#(4 5) asOrderedCollection copyEmpty >>> OrderedCollection new"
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
	"((Set with: 1) copyWith: 2) asArray >>> #(1 2)"
	^ self , { anObject }
]

{ #category : 'copying' }
Collection >> copyWithout: anObject [
	"#(1 2 1) copyWithout: 1 >>> #(2)"
	^ self reject: [ :each | each = anObject ]
]

{ #category : 'copying' }
Collection >> copyWithoutAll: aCollection [
	"#(4 5 6 4) copyWithoutAll: #(4 9) >>> #(5 6)"
	| unwanted |
	unwanted := aCollection asSearchable.
	^ self reject: [ :each | unwanted includes: each ]
]

{ #category : 'copying' }
Collection >> copyWithoutDuplicates [
	"An Array of the first of each kind."
	"#(2 1 2) copyWithoutDuplicates >>> #(2 1)"
	^ self asSet asArray
]

{ #category : 'copying' }
Collection >> take: count [
	"The first so many elements, or all if there are fewer."
	"(#(4 5) asSet take: 3) size >>> 2"
	^ self copyHolding: (self asArray take: count)
]

{ #category : 'sets' }
Collection >> union: aCollection [
	"#(1 2) union: #(2 3) >>> #(1 2 3)"
	^ self copyHolding: (self asArray , aCollection) copyWithoutDuplicates
]

{ #category : 'sets' }
Collection >> intersection: aCollection [
	"#(1 2 2) intersection: #(2 3) >>> #(2)"
	| wanted |
	wanted := aCollection asSearchable.
	^ self copyHolding: (self copyWithoutDuplicates select: [ :each | wanted includes: each ])
]

{ #category : 'sets' }
Collection >> difference: aCollection [
	"#(1 1 2) difference: #(2 3) >>> #(1)"
	^ self copyHolding: (self copyWithoutDuplicates copyWithoutAll: aCollection)
]

{ #category : 'sets' }
Collection >> | aCollection [
	"'on' | 'off' >>> 'onf'"
	^ self union: aCollection
]

{ #category : 'sets' }
Collection >> & aCollection [
	"'on' & 'off' >>> 'o'"
	^ self intersection: aCollection
]

{ #category : 'sets' }
Collection >> \ aCollection [
	"'on' \ 'off' >>> 'n'"
	^ self difference: aCollection
]

{ #category : 'private' }
Collection >> asSearchable [
	"The same elements, in a form that answers includes: quickly."
	^ self isWorthHashing ifTrue: [ self asSet ] ifFalse: [ self ]
]

{ #category : 'private' }
Collection >> isWorthHashing [
	^ self size > 16
]

{ #category : 'converting' }
Collection >> asLinkedList [
	"(#(5) asLinkedList addFirst: 4; yourself) printString >>> 'a LinkedList(4 5)'"
	^ LinkedList withAll: self
]
