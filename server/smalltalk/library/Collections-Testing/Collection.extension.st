Extension { #name : 'Collection' }

{ #category : 'testing' }
Collection >> isCollection [
	"'ab' isCollection >>> true"
	^ true
]

{ #category : 'testing' }
Collection >> isSequenceable [
	"Set new isSequenceable >>> false"
	^ false
]

{ #category : 'testing' }
Collection >> isEmpty [
	"#(4) isEmpty >>> false"
	^ self size = 0
]

{ #category : 'testing' }
Collection >> notEmpty [
	"#(4) notEmpty >>> true"
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isNotEmpty [
	"#() isNotEmpty >>> false"
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isEmptyOrNil [
	"'' isEmptyOrNil >>> true"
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
	"#(4) ifEmpty: [ 0 ] ifNotEmpty: #first >>> 4"
	^ self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ aBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock ifEmpty: emptyBlock [
	"#() ifNotEmpty: #first ifEmpty: [ 0 ] >>> 0"
	^ self ifEmpty: emptyBlock ifNotEmpty: aBlock
]

{ #category : 'testing' }
Collection >> emptyCheck [
	"[ Set new emptyCheck ] on: Error do: #class >>> CollectionIsEmpty"
	self isEmpty ifTrue: [ self errorEmptyCollection ]
]

{ #category : 'membership' }
Collection >> includes: anObject [
	"#(1 2) includes: 2 >>> true"
	^ self anySatisfy: [ :each | each = anObject ]
]

{ #category : 'membership' }
Collection >> identityIncludes: anObject [
	"#('on') identityIncludes: 'on' copy >>> false"
	^ self anySatisfy: [ :each | each == anObject ]
]

{ #category : 'membership' }
Collection >> includesAll: aCollection [
	"#(4 5 6) includesAll: #(6 4) >>> true"
	^ aCollection allSatisfy: (self membershipTestFor: aCollection)
]

{ #category : 'membership' }
Collection >> includesAny: aCollection [
	"#(4 5) includesAny: #(9 5) >>> true"
	^ aCollection anySatisfy: (self membershipTestFor: aCollection)
]

{ #category : 'membership' }
Collection >> includesAllOf: aCollection [
	"#(4 5) includesAllOf: #(9 5) >>> false"
	^ self includesAll: aCollection
]

{ #category : 'membership' }
Collection >> includesAnyOf: aCollection [
	"#(4 5) includesAnyOf: #(9) >>> false"
	^ self includesAny: aCollection
]

{ #category : 'membership' }
Collection >> includesSubstringAnywhere: aString [
	"#(1 #(2 #('core-1'))) includesSubstringAnywhere: 're-' >>> true"
	^ self flattened anySatisfy: [ :each | each isString and: [ each includesSubstring: aString ] ]
]

{ #category : 'membership' }
Collection >> occurrencesOf: anObject [
	"'banana' occurrencesOf: $a >>> 3"
	^ self count: [ :each | each = anObject ]
]

{ #category : 'private' }
Collection >> membershipTestFor: candidates [
	| members |
	members := candidates isWorthHashing ifTrue: [ self asSearchable ] ifFalse: [ self ].
	^ [ :each | members includes: each ]
]
