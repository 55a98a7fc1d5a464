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
	^ self withAll: aCollection
]

{ #category : 'instance creation' }
Collection class >> with: element [
	^ self withAll: { element }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second [
	"Array with: 1 with: 2 >>> #(1 2)"
	^ self withAll: { first. second }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third [
	^ self withAll: { first. second. third }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third with: fourth [
	^ self withAll: { first. second. third. fourth }
]

{ #category : 'accessing' }
Collection >> size [
	^ self count: [ :each | true ]
]

{ #category : 'accessing' }
Collection >> anyOne [
	self do: [ :each | ^ each ].
	^ CollectionIsEmpty signal
]

{ #category : 'accessing' }
Collection >> atRandom [
	"#(7) atRandom >>> 7"
	^ self emptyCheck asArray at: self size atRandom
]

{ #category : 'accessing' }
Collection >> atRandom: aRandom [
	^ self emptyCheck asArray at: (aRandom nextInteger: self size)
]

{ #category : 'testing' }
Collection >> isCollection [
	^ true
]

{ #category : 'testing' }
Collection >> isSequenceable [
	^ false
]

{ #category : 'testing' }
Collection >> isEmpty [
	^ self size = 0
]

{ #category : 'testing' }
Collection >> notEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isEmptyOrNil [
	^ self isEmpty
]

{ #category : 'testing' }
Collection >> ifEmpty: aBlock [
	"#() ifEmpty: [ 0 ] >>> 0"
	^ self isEmpty ifTrue: aBlock ifFalse: [ self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock [
	"#(4) ifNotEmpty: #first >>> 4"
	^ self isEmpty ifTrue: [ self ] ifFalse: [ aBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifEmpty: emptyBlock ifNotEmpty: aBlock [
	^ self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ aBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock ifEmpty: emptyBlock [
	^ self ifEmpty: emptyBlock ifNotEmpty: aBlock
]

{ #category : 'testing' }
Collection >> emptyCheck [
	self isEmpty ifTrue: [ CollectionIsEmpty signal ]
]

{ #category : 'testing' }
Collection >> includes: anObject [
	"#(1 2) includes: 2 >>> true"
	^ self anySatisfy: [ :each | each = anObject ]
]

{ #category : 'testing' }
Collection >> identityIncludes: anObject [
	^ self anySatisfy: [ :each | each == anObject ]
]

{ #category : 'testing' }
Collection >> includesAll: aCollection [
	"#(1 2 3) includesAll: #(3 1) >>> true"
	^ aCollection allSatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Collection >> includesAny: aCollection [
	^ aCollection anySatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Collection >> occurrencesOf: anObject [
	"'banana' occurrencesOf: $a >>> 3"
	^ self count: [ :each | each = anObject ]
]

{ #category : 'adding' }
Collection >> add: anObject [
	^ self subclassResponsibility
]

{ #category : 'adding' }
Collection >> addAll: aCollection [
	aCollection asArray do: [ :each | self add: each ].
	^ aCollection
]

{ #category : 'adding' }
Collection >> addIfNotPresent: anObject [
	(self includes: anObject) ifFalse: [ self add: anObject ].
	^ anObject
]

{ #category : 'removing' }
Collection >> remove: anObject ifAbsent: aBlock [
	^ self subclassResponsibility
]

{ #category : 'removing' }
Collection >> remove: anObject [
	^ self remove: anObject ifAbsent: [ NotFound signalFor: anObject ]
]

{ #category : 'removing' }
Collection >> removeAll: aCollection [
	aCollection asNewArray do: [ :each | self remove: each ].
	^ aCollection
]

{ #category : 'removing' }
Collection >> removeAllSuchThat: aBlock [
	self removeAll: (self select: aBlock)
]

{ #category : 'removing' }
Collection >> removeAll [
	self removeAll: self
]

{ #category : 'printing' }
Collection >> printOn: aStream [
	"(Set with: 1) printString >>> 'a Set(1)'"
	super printOn: aStream.
	self printElementsOn: aStream
]

{ #category : 'printing' }
Collection >> printElementsOn: aStream [
	aStream nextPut: $(.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $)
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: aString [
	self do: [ :each | aStream print: each ] separatedBy: [ aStream nextPutAll: aString ]
]
