"
A note in angle brackets at the head of a method, such as <unit: 'bar'>, which programs can look for.

Find some with a method's pragmas or with allNamed:in:. Read one with selector, arguments and method.
"
Class {
	#name : 'Pragma',
	#superclass : 'Message',
	#instVars : [ 'method' ],
	#package : 'Kernel-Reflection'
}

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol in: aClass [
	"(Pragma allNamed: #primitive: in: Object) anyOne methodClass >>> Object"
	^ aClass pragmas select: [ :each | each selector = aSymbol ]
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol [
	^ Smalltalk allClasses flatCollect: [ :each |
		(self allNamed: aSymbol in: each) , (self allNamed: aSymbol in: each class) ]
]

{ #category : 'accessing' }
Pragma >> method [
	^ method
]

{ #category : 'accessing' }
Pragma >> methodClass [
	^ method methodClass
]

{ #category : 'accessing' }
Pragma >> methodSelector [
	"(Object >> #class) pragmas first methodSelector >>> #class"
	^ method selector
]

{ #category : 'accessing' }
Pragma >> argumentAt: index [
	"(Object >> #class) pragmas first argumentAt: 1 >>> 'Object.class'"
	^ arguments at: index
]

{ #category : 'printing' }
Pragma >> printOn: aStream [
	"(Object >> #class) pragmas first printString >>> '<primitive: ''Object.class''>'"
	aStream nextPut: $<.
	super printOn: aStream.
	aStream nextPut: $>
]

{ #category : 'private' }
Pragma >> setMethod: aMethod selector: aSymbol arguments: anArray [
	method := aMethod.
	self setSelector: aSymbol arguments: anArray
]
