"
I am the `spec` that the `baseline:` method of a BaselineOf gets.

Inside `for: #common do:`, name packages with `package:` and `package:with:`, their order with `requires:`, and groups with `group:with:`. `postLoadDoIt:` names a method of the baseline that runs after loading.
"
Class {
	#name : 'BaselineSpec',
	#superclass : 'Object',
	#instVars : [ 'parts', 'current' ],
	#package : 'WebHMI-Files'
}

{ #category : 'initialization' }
BaselineSpec >> initialize [
	parts := OrderedDictionary new.
	current := self partNamed: ''
]

{ #category : 'describing' }
BaselineSpec >> for: platforms do: aBlock [
	"What is said for #common, #pharo or #webhmi counts. The rest is passed over."
	((self namesIn: platforms) anySatisfy: [ :each | #( 'common' 'pharo' 'webhmi' ) includes: each ])
		ifTrue: [ aBlock value ]
]

{ #category : 'describing' }
BaselineSpec >> package: name [
	"Names a package that requires no other."
	self partNamed: name
]

{ #category : 'describing' }
BaselineSpec >> package: name with: aBlock [
	"Within the block, requires:, includes: and the do-its are about this package."
	| outer |
	outer := current.
	current := self partNamed: name.
	aBlock value.
	current := outer
]

{ #category : 'describing' }
BaselineSpec >> requires: names [
	"These packages or groups load first."
	(current at: #requires) addAll: (self namesIn: names)
]

{ #category : 'describing' }
BaselineSpec >> includes: names [
	"These packages or groups load too, before or after."
	(current at: #includes) addAll: (self namesIn: names)
]

{ #category : 'describing' }
BaselineSpec >> group: name with: names [
	"A name for several packages or groups. The group 'default' is what loads unless another is asked for."
	| group |
	group := self partNamed: name.
	group at: #isGroup put: true.
	(group at: #requires) addAll: (self namesIn: names)
]

{ #category : 'describing' }
BaselineSpec >> preLoadDoIt: selector [
	"The baseline is sent this before the package or the project loads."
	current at: #preLoadDoIt put: selector
]

{ #category : 'describing' }
BaselineSpec >> postLoadDoIt: selector [
	"The baseline is sent this once the package or the project is loaded."
	current at: #postLoadDoIt put: selector
]

{ #category : 'without effect' }
BaselineSpec >> blessing: anObject [
	"Accepted, so that a baseline from Pharo loads."
]

{ #category : 'without effect' }
BaselineSpec >> description: anObject [
	"Accepted, so that a baseline from Pharo loads."
]

{ #category : 'without effect' }
BaselineSpec >> repository: anObject [
	"Accepted, so that a baseline from Pharo loads."
]

{ #category : 'left out' }
BaselineSpec >> baseline: name [
	NotSupported signal: 'The external project ', name printString,
		' cannot be fetched. Copy its packages into this folder, and name them with package:.'
]

{ #category : 'left out' }
BaselineSpec >> baseline: name with: aBlock [
	self baseline: name
]

{ #category : 'left out' }
BaselineSpec >> project: name with: aBlock [
	self baseline: name
]

{ #category : 'left out' }
BaselineSpec >> configuration: name with: aBlock [
	self baseline: name
]

{ #category : 'private' }
BaselineSpec >> parts [
	^ parts values
]

{ #category : 'private' }
BaselineSpec >> partNamed: name [
	^ parts at: name asString ifAbsentPut: [
		{ #name -> name. #isGroup -> false. #requires -> OrderedCollection new. #includes -> OrderedCollection new.
		#preLoadDoIt -> nil. #postLoadDoIt -> nil } asDictionary ]
]

{ #category : 'private' }
BaselineSpec >> namesIn: oneOrMany [
	^ (CodeFiles listOf: oneOrMany) collect: #asString
]
