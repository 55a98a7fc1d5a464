"
The objects that a walk is inside of, for the forms of text that have no references.

through:do: refuses an object that holds itself, and nesting past the limit.
"
Class {
	#name : 'ObjectPath',
	#superclass : 'Object',
	#instVars : [ 'objects' ],
	#package : 'PlainData'
}

{ #category : 'initialization' }
ObjectPath >> initialize [
	objects := IdentitySet new
]

{ #category : 'walking' }
ObjectPath >> through: anObject do: aBlock [
	"ObjectPath new through: #(1) do: [ 7 ] >>> 7"
	(objects includes: anObject) ifTrue: [
		self error: 'There is a cycle: ' , anObject className withArticle , ' holds itself. Use STON for that.' ].
	PlainData checkDepth: objects size + 1.
	objects add: anObject.
	^ aBlock ensure: [ objects remove: anObject ]
]
