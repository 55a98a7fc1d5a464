Extension { #name : 'Class' }

{ #category : 'testing' }
Class >> isDeprecated [
	"Override this on the class side to deprecate a class. Otherwise a class is deprecated with its package."
	"Object isDeprecated >>> false"
	^ PackageManifest allSubclasses anySatisfy: [ :each | each packageName = self packageName and: [ each isDeprecated ] ]
]
