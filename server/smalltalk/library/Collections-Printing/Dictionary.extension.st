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
	| kind content |
	kind := [ :key |
		key isNumber ifTrue: [ #Number ] ifFalse: [ key isString ifTrue: [ #String ] ifFalse: [ key className ] ] ].
	content := [ :key | (key isNumber or: [ key isString ]) ifTrue: [ key ] ifFalse: [ key shortPrintString ] ].
	^ self keys sort: kind ascending , content ascending
]

{ #category : 'private' }
Dictionary >> printAssociationsOn: aStream [
	self keysSortedSafely do: [ :key |
		(self associationAt: key) printOn: aStream.
		aStream space ]
]
