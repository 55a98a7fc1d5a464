"
A name, written #on or #at:put:. Symbols with the same characters are identical, and cannot be changed.

Make one with asSymbol. A symbol can stand in for a block that sends it, as in collect: #size or inject: 0
into: #+.
"
Class {
	#name : 'Symbol',
	#superclass : 'String',
	#package : 'Strings'
}

{ #category : 'instance creation' }
Symbol class >> new [
	^ self error: 'Symbols are not made with new. Send asSymbol to a string.'
]

{ #category : 'accessing' }
Symbol >> at: index put: aCharacter [
	^ self error: 'A symbol cannot be changed. Work on its asString.'
]

{ #category : 'evaluating' }
Symbol >> value: receiver [
	"#(1 -2) collect: #abs >>> #(1 2)"
	<primitive: 'Symbol.value:'>
	^ receiver perform: self
]

{ #category : 'evaluating' }
Symbol >> value: receiver value: argument [
	"#(1 2 3) inject: 0 into: #+ >>> 6"
	^ receiver perform: self with: argument
]

{ #category : 'evaluating' }
Symbol >> cull: receiver [
	^ self value: receiver
]

{ #category : 'testing' }
Symbol >> isSymbol [
	^ true
]

{ #category : 'testing' }
Symbol >> isUnary [
	^ self numArgs = 0
]

{ #category : 'testing' }
Symbol >> isKeyword [
	"#at: isKeyword >>> true"
	^ self numArgs > 0 and: [ self last == $: ]
]

{ #category : 'testing' }
Symbol >> isBinary [
	^ self numArgs = 1 and: [ self isKeyword not ]
]

{ #category : 'converting' }
Symbol >> asString [
	"#on asString >>> 'on'"
	^ super shallowCopy
]

{ #category : 'converting' }
Symbol >> asMutator [
	"#usage asMutator >>> #usage:"
	^ (self , ':') asSymbol
]

{ #category : 'copying' }
Symbol >> shallowCopy [
	^ self
]

{ #category : 'printing' }
Symbol >> printOn: aStream [
	"'two words' asSymbol printString >>> '#''two words'''"
	aStream nextPut: $#; nextPutAll: (self numArgs < 0 ifTrue: [ self quoted ] ifFalse: [ self ])
]
