"
What all collections can do. A subclass defines do:, and add: and remove:ifAbsent: if it can grow.

Walk one with do:, collect:, select:, detect: and inject:into:. Ask with size, isEmpty and includes:.
Summarise with sum, max and average, and convert with asArray, asSet, sorted and their kin.
"
Class {
	#name : 'Collection',
	#superclass : 'Object',
	#package : 'Collections'
}

{ #category : 'instance creation' }
Collection class >> withAll: aCollection [
	"(Set withAll: #(1 1 2)) size >>> 2"
	^ self new addAll: aCollection; yourself
]

{ #category : 'instance creation' }
Collection class >> newFrom: aCollection [
	"(Set newFrom: #(4 4 5)) asArray >>> #(4 5)"
	^ self withAll: aCollection
]

{ #category : 'instance creation' }
Collection class >> with: element [
	"Array with: 4 >>> #(4)"
	^ self withAll: { element }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second [
	"Array with: 1 with: 2 >>> #(1 2)"
	^ self withAll: { first. second }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third [
	"String with: $u with: $d with: $p >>> 'udp'"
	^ self withAll: { first. second. third }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third with: fourth [
	"ByteArray with: 10 with: 0 with: 0 with: 1 >>> #[10 0 0 1]"
	^ self withAll: { first. second. third. fourth }
]

{ #category : 'instance creation' }
Collection class >> newFromArray: anArray [
	"(OrderedCollection newFromArray: #(4 5)) last >>> 5"
	^ self newFrom: anArray
]

{ #category : 'instance creation' }
Collection class >> empty [
	"Array empty >>> #()"
	^ self new
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third with: fourth with: fifth [
	"Array with: 5 with: 4 with: 3 with: 2 with: 1 >>> #(5 4 3 2 1)"
	^ self withAll: { first. second. third. fourth. fifth }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third with: fourth with: fifth with: sixth [
	"Array with: 6 with: 5 with: 4 with: 3 with: 2 with: 1 >>> #(6 5 4 3 2 1)"
	^ self withAll: { first. second. third. fourth. fifth. sixth }
]

{ #category : 'accessing' }
Collection >> size [
	^ self count: [ :each | true ]
]

{ #category : 'accessing' }
Collection >> anyOne [
	"(Bag with: 4) anyOne >>> 4"
	self do: [ :each | ^ each ].
	^ self errorEmptyCollection
]

{ #category : 'accessing' }
Collection >> atRandom [
	"#(7) atRandom >>> 7"
	^ self asArray atRandom
]

{ #category : 'accessing' }
Collection >> atRandom: aRandom [
	"(Set with: 7) atRandom: Random new >>> 7"
	^ self asArray atRandom: aRandom
]

{ #category : 'adding' }
Collection >> add: anObject [
	^ self subclassResponsibility
]

{ #category : 'adding' }
Collection >> addAll: aCollection [
	"((OrderedCollection with: 1) addAll: #(4 5); yourself) asArray >>> #(1 4 5)"
	aCollection asArray do: [ :each | self add: each ].
	^ aCollection
]

{ #category : 'adding' }
Collection >> addIfNotPresent: anObject [
	"((OrderedCollection with: 4) addIfNotPresent: 4; addIfNotPresent: 5; yourself) asArray >>> #(4 5)"
	(self includes: anObject) ifFalse: [ self add: anObject ].
	^ anObject
]

{ #category : 'adding' }
Collection >> add: anObject withOccurrences: count [
	"(OrderedCollection new add: 4 withOccurrences: 2; yourself) asArray >>> #(4 4)"
	count timesRepeat: [ self add: anObject ].
	^ anObject
]

{ #category : 'removing' }
Collection >> remove: anObject ifAbsent: aBlock [
	^ self subclassResponsibility
]

{ #category : 'removing' }
Collection >> remove: anObject [
	"(#(4 5 4) asOrderedCollection remove: 4; yourself) asArray >>> #(5 4)"
	^ self remove: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'removing' }
Collection >> removeAll: aCollection [
	"(#(4 5 6) asSet removeAll: #(4 6); yourself) asArray >>> #(5)"
	aCollection asNewArray do: [ :each | self remove: each ].
	^ aCollection
]

{ #category : 'removing' }
Collection >> removeAllSuchThat: aBlock [
	"(#(4 5 6) asSet removeAllSuchThat: #even) asArray >>> #(5)"
	self removeAll: (self asArray select: aBlock)
]

{ #category : 'removing' }
Collection >> removeAll [
	self removeAll: self
]

{ #category : 'removing' }
Collection >> removeAllFoundIn: aCollection [
	"(#(4 5) asSet removeAllFoundIn: #(4 9); yourself) asArray >>> #(5)"
	aCollection asNewArray do: [ :each | self remove: each ifAbsent: nil ].
	^ aCollection
]

{ #category : 'errors' }
Collection >> errorEmptyCollection [
	^ CollectionIsEmpty signalWith: self
]

{ #category : 'errors' }
Collection >> errorNotFound: anObject [
	^ NotFound signalFor: anObject in: self
]

{ #category : 'private' }
Collection >> errorNoneSatisfies: aBlock [
	^ NotFound new
		object: aBlock;
		signal: 'No element satisfies ' , aBlock shortPrintString , '. Add ifNone: to allow for that.'
]
