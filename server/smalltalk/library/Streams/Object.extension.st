Extension { #name : 'Object' }

{ #category : 'testing' }
Object >> isStream [
	"'text' isStream >>> false"
	^ false
]
