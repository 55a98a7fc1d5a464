Extension { #name : 'CompiledMethod' }

{ #category : 'testing' }
CompiledMethod >> isDeprecated [
	"Whether it sends deprecated: or one of its kin to self."
	"(Object >> #deprecated:) isDeprecated >>> false"
	<primitive: 'deprecation.isInMethod'>
]
