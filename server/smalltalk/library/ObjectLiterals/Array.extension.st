Extension { #name : 'Array' }

{ #category : 'object literals' }
Array >> asObject [
	"The object that the receiver describes by the name of its class and its slots, which may describe objects too."
	"{ #Point -> { #x -> 4. #y -> 5 } } asObject >>> (4 @ 5)"
	"{ #Point. { #x. 4. #y. 5 } } asObject >>> (4 @ 5)"
	"#(Association (key 1 value ((Point (x 4 y 5))))) asObject >>> (1 -> { 4 @ 5 })"
	self objectDescription ifNil: [
		self error: 'Expected the name of a class and its slots, as in #(Point (x 1 y 2)).' ].
	^ self asObjectWithin: ObjectPath new
]

{ #category : 'object literals' }
Array >> printObjectLiteral [
	"An array that is an object literal already prints as it is."
	"(4 @ 5) asObjectLiteral printObjectLiteral >>> '#(#Point 4 5)'"
	"#(4 5) printObjectLiteral >>> '#(#Array 4 5)'"
	(self notEmpty and: [ self first isSymbol ]) ifFalse: [ ^ super printObjectLiteral ].
	PlainData anyClassNamed: self first ifAbsent: [ ^ super printObjectLiteral ].
	^ (self isLiteralWithin: ObjectPath new) ifTrue: [ self storeString ] ifFalse: [ super printObjectLiteral ]
]

{ #category : 'private' }
Array >> objectDescription [
	"The class's name and the slots as an association, or nil if the receiver is only a list."
	| candidate |
	self size = 1 ifTrue: [ candidate := self first ].
	self size = 2 ifTrue: [ candidate := self first -> self last ].
	^ ((candidate isKindOf: Association) and: [ candidate describesObject ]) ifTrue: [ candidate ]
]

{ #category : 'private' }
Array >> asObjectWithin: path [
	self objectDescription ifNotNil: [ :description | ^ description asObjectWithin: path ].
	^ path through: self do: [ self collect: [ :each | each asObjectWithin: path ] ]
]

{ #category : 'private' }
Array >> objectFromLiteralWithin: path [
	| target parts |
	(self notEmpty and: [ self first isSymbol ]) ifFalse: [
		self error: 'An object literal starts with the name of a class, as in #(Array 1 2).' ].
	target := PlainData checkInstancesOf: (PlainData classNamed: self first).
	parts := path through: self do: [ self allButFirst collect: [ :each | each objectFromLiteralWithin: path ] ].
	^ target newFromParts: parts
]
