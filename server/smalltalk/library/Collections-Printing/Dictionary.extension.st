Extension { #name : 'Dictionary' }

{ #category : 'printing' }
Dictionary >> printElementsOn: aStream [
	"{ #b -> 2. #a -> 1 } asDictionary printString >>> 'a Dictionary(#a->1 #b->2 )'"
	"(Dictionary withAll: (1 to: 101)) printString >>> 'a Dictionary(size 101)'"
	aStream nextPut: $(.
	self size > 100
		ifTrue: [ aStream nextPutAll: 'size '; print: self size ]
		ifFalse: [ self printAssociationsOn: aStream ].
	aStream nextPut: $)
]

{ #category : 'printing' }
Dictionary >> keysSortedSafely [
	"In order, even if they are of kinds that cannot be compared."
	"{ #b -> 0. 10 -> 0. 'a' -> 0. 9 -> 0 } asDictionary keysSortedSafely >>> #(9 10 'a' b)"
	^ self associationsSortedSafely collect: #key
]

{ #category : 'private' }
Dictionary >> printAssociationsOn: aStream [
	self associationsSortedSafely do: [ :each |
		each printOn: aStream.
		aStream space ]
]

{ #category : 'private' }
Dictionary >> associationsSortedSafely [
	"Numbers compare with numbers and text with text. Other keys go by class, then by how they print."
	| kindOf contentOf |
	kindOf := [ :each |
		{ Number. String } detect: [ :kind | each key isKindOf: kind ] ifNone: [ each key class ] ].
	contentOf := [ :each |
		(each key isNumber or: [ each key isString ])
			ifTrue: [ each key ]
			ifFalse: [ each key shortPrintString ] ].
	^ self associations sort: [ :each | (kindOf value: each) name ] ascending , contentOf ascending
]
