Extension { #name : 'Metaclass' }

{ #category : 'testing' }
Metaclass >> isDeprecated [
	"Object class isDeprecated >>> false"
	^ self instanceSide isDeprecated
]
