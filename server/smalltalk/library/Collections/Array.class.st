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
	"#(7 8) size >>> 2"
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
	"#(7 8) copy at: 2 put: 0; yourself >>> #(7 0)"
	<primitive: 'Array.at:put:'>
	^ self errorSubscriptBounds: index
]

{ #category : 'copying' }
Array >> shallowCopy [
	<primitive: 'Array.shallowCopy'>
]

{ #category : 'copying' }
Array >> copyFrom: start to: stop [
	"#(7 8 9) copyFrom: 2 to: 3 >>> #(8 9)"
	<primitive: 'Array.copyFrom:to:'>
	^ self errorRangeFrom: start to: stop
]

{ #category : 'copying' }
Array >> copyHolding: anArray [
	^ anArray
]

{ #category : 'copying' }
Array >> , aCollection [
	"#(7) , (8 to: 9) >>> #(7 8 9)"
	<primitive: 'Array.,'>
	aCollection isCollection ifTrue: [ ^ self , aCollection asArray ].
	^ self error:
		'A comma joins collections, but ' , aCollection shortPrintString , ' is not one. Use copyWith:.'
]

{ #category : 'sorting' }
Array >> sort: sortBlock [
	"Sorts in place. With <=, equal elements keep their order."
	"#(up on down) copy sort: [ :first :second | first size >= second size ] >>> #(down up on)"
	self mergeSortBy: (sortBlock ifNil: [ [ :first :second | first <= second ] ])
]

{ #category : 'converting' }
Array >> asArray [
	^ self
]

{ #category : 'testing' }
Array >> isArray [
	"#(7) isArray >>> true"
	^ true
]

{ #category : 'private' }
Array >> mergeSortBy: sortBlock [
	<primitive: 'Array.sort:'>
]
