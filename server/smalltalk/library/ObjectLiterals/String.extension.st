Extension { #name : 'String' }

{ #category : 'object literals' }
String >> parseAsObjectLiteral [
	"The object that the receiver spells as an object literal. Nothing is evaluated."
	"'#(Dictionary at (Point 4 5))' parseAsObjectLiteral >>> { #at -> (4 @ 5) } asDictionary"
	^ self parseAsLiteral objectFromLiteral
]

{ #category : 'private' }
String >> parseAsLiteral [
	<primitive: 'String.parseAsLiteral'>
]

{ #category : 'object literals' }
String >> parseLiterals [
	"The literals that the receiver spells one after another. Nothing is evaluated."
	"'1 $a on (2.5 nil)' parseLiterals >>> #(1 $a on (2.5 nil))"
	^ ('#(' , self , ' )') parseAsLiteral
]
