Extension { #name : 'Behavior' }

{ #category : 'private' }
Behavior >> asObjectLiteralWithin: path [
	"Point asObjectLiteral >>> #(Class Point)"
	^ { self isMeta ifTrue: [ #Metaclass ] ifFalse: [ #Class ]. (PlainData check: self instanceSide) name }
]
