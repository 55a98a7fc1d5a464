Extension { #name : 'Association' }

{ #category : 'object literals' }
Association >> asObject [
	"(#Point -> #(x 4 y 5)) asObject >>> (4 @ 5)"
	^ { self } asObject
]

{ #category : 'private' }
Association >> describesObject [
	"Whether this is the name of a class with its slots."
	^ (key isSymbol and: [ key notEmpty and: [ key first isUppercase ] ])
		and: [ value isArray or: [ value isDictionary ] ]
]

{ #category : 'private' }
Association >> asObjectWithin: path [
	self describesObject ifFalse: [ ^ self ].
	^ path through: value do: [
		(value asSlotAssociations collect: [ :each | each key -> (each value asObjectWithin: path) ])
			asObjectOf: key ]
]
