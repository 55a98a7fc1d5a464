Extension { #name : 'Object' }

{ #category : 'object literals' }
Object >> asObjectLiteral [
	"The receiver as a literal: itself if it is one, else an array of its class's name and its parts."
	"(4 @ 5) asObjectLiteral >>> #(#Point 4 5)"
	"{ 1 / 2. #(7). nil } asObjectLiteral >>> #(#Array #(#Fraction 1 2) #(#Array 7) nil)"
	^ self asObjectLiteralWithin: ObjectPath new
]

{ #category : 'object literals' }
Object >> printObjectLiteral [
	"(4 @ 5) printObjectLiteral >>> '#(#Point 4 5)'"
	^ self asObjectLiteral storeString
]

{ #category : 'object literals' }
Object >> objectFromLiteral [
	"The reverse of asObjectLiteral."
	"#(Set 1 (Point 2 3)) objectFromLiteral >>> (Set with: 1 with: 2 @ 3)"
	^ self objectFromLiteralWithin: ObjectPath new
]

{ #category : 'private' }
Object >> asObjectLiteralWithin: path [
	(self isArray not and: [ self isLiteral and: [ self class libraryAncestor == self class ] ]) ifTrue: [ ^ self ].
	^ path through: self do: [
		{ (PlainData checkInstancesOf: self class) name }
			, (self dataParts collect: [ :each | each asObjectLiteralWithin: path ]) ]
]

{ #category : 'private' }
Object >> objectFromLiteralWithin: path [
	^ self
]

{ #category : 'private' }
Object >> asObjectWithin: path [
	^ self
]
