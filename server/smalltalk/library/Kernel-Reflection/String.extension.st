Extension { #name : 'String' }

{ #category : 'converting' }
String >> asClass [
	"#Point asClass >>> Point"
	"[ 'Nowhere' asClass ] on: Error do: #class >>> KeyNotFound"
	^ Smalltalk at: self asSymbol
]

{ #category : 'converting' }
String >> asClassIfAbsent: aBlock [
	"#Nowhere asClassIfAbsent: [ 0 ] >>> 0"
	^ Smalltalk at: self asSymbol ifAbsent: aBlock
]
