"
A fixed number of objects of any kind. Write #(1 $a 'b') for literals, and { 1 + 1. 2 } for expressions.

Use at:, at:put: and size, and all that SequenceableCollection and Collection offer.
"
Class {
	#name : 'Array',
	#superclass : 'ArrayedCollection',
	#package : 'Collections'
}

{ #category : 'instance creation' }
Array class >> new: size [
	"Array new: 2 >>> #(nil nil)"
	<primitive: 'Array class.new:'>
]

{ #category : 'instance creation' }
Array class >> new: size withAll: anObject [
	"Array new: 2 withAll: 0 >>> #(0 0)"
	<primitive: 'Array class.new:withAll:'>
]

{ #category : 'accessing' }
Array >> size [
	<primitive: 'Array.size'>
]

{ #category : 'accessing' }
Array >> at: index [
	"#(7 8) at: 2 >>> 8"
	<primitive: 'Array.at:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'accessing' }
Array >> at: index put: anObject [
	<primitive: 'Array.at:put:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'copying' }
Array >> shallowCopy [
	<primitive: 'Array.shallowCopy'>
]

{ #category : 'copying' }
Array >> copyFrom: start to: stop [
	<primitive: 'Array.copyFrom:to:'>
	^ self errorRangeFrom: start to: stop
]

{ #category : 'copying' }
Array >> copyHolding: anArray [
	^ anArray
]

{ #category : 'copying' }
Array >> , aCollection [
	<primitive: 'Array.,'>
	^ self , aCollection asArray
]

{ #category : 'sorting' }
Array >> sort: sortBlock [
	"Sorts in place. With <=, equal elements keep their order."
	<primitive: 'Array.sort:'>
]

{ #category : 'converting' }
Array >> asArray [
	^ self
]

{ #category : 'testing' }
Array >> isArray [
	^ true
]

{ #category : 'printing' }
Array >> printOn: aStream [
	"{ 1. #(2) } printString >>> '#(1 #(2))'"
	"{ 1 @ 2. 1 / 2 } printString >>> '{(1@2). (1/2)}'"
	"{ Object new } printString >>> 'an Array(an Object)'"
	self isLiteral ifTrue: [ ^ self printElementsOn: (aStream nextPut: $#; yourself) ].
	self isSelfEvaluating ifFalse: [ ^ super printOn: aStream ].
	aStream nextPut: ${.
	self printOn: aStream delimiter: '. '.
	aStream nextPut: $}
]

{ #category : 'printing' }
Array >> isLiteral [
	^ self allSatisfy: [ :each | each isLiteral ]
]

{ #category : 'printing' }
Array >> isSelfEvaluating [
	^ self allSatisfy: [ :each | each isSelfEvaluating ]
]
