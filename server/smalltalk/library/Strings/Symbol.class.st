"
A name, written #on or #at:put:. Symbols with the same characters are identical, and cannot be changed.

Make one with asSymbol. A symbol can stand in for a block that sends it, as in collect: #size or inject: 0
into: #+. Take a selector apart with numArgs and keywords.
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

{ #category : 'instance creation' }
Symbol class >> new: size withAll: aCharacter [
	^ self new
]

{ #category : 'instance creation' }
Symbol class >> withAll: characters [
	"Symbol withAll: #($o $n) >>> #on"
	^ (String withAll: characters) asSymbol
]

{ #category : 'instance creation' }
Symbol class >> streamContents: aBlock [
	"Symbol streamContents: [ :stream | stream << 'eth' << 0 ] >>> #eth0"
	^ (String streamContents: aBlock) asSymbol
]

{ #category : 'accessing' }
Symbol >> at: index put: aCharacter [
	^ self error: 'A symbol cannot be changed. Work on its asString.'
]

{ #category : 'accessing' }
Symbol >> keywordsStrict [
	"#at:put: keywordsStrict >>> #('at:' 'put:')"
	"#size keywordsStrict >>> #()"
	^ self isKeyword ifTrue: [ self keywords ] ifFalse: [ Array new ]
]

{ #category : 'accessing' }
Symbol >> precedence [
	"1, 2 or 3 for a unary, binary or keyword selector, judged by its first and last characters."
	"#(#size #+ #at: #'') collect: #precedence >>> #(1 2 3 0)"
	self isEmpty ifTrue: [ ^ 0 ].
	(self first isLetter or: [ self first == $_ ]) ifFalse: [ ^ 2 ].
	^ self endsWithAColon ifTrue: [ 3 ] ifFalse: [ 1 ]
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
	"#negated cull: 3 >>> -3"
	^ self value: receiver
]

{ #category : 'evaluating' }
Symbol >> argumentCount [
	"As a block, a symbol takes the receiver too."
	"#+ argumentCount >>> 2"
	^ self numArgs + 1
]

{ #category : 'testing' }
Symbol >> isSymbol [
	"#on isSymbol >>> true"
	^ true
]

{ #category : 'testing' }
Symbol >> isUnary [
	"#(size + at:) select: #isUnary >>> #(size)"
	^ self precedence = 1
]

{ #category : 'testing' }
Symbol >> isBinary [
	"#(size + at:) select: #isBinary >>> #(+)"
	^ self precedence = 2
]

{ #category : 'testing' }
Symbol >> isKeyword [
	"#(size + at:) select: #isKeyword >>> #(at:)"
	^ self precedence = 3
]

{ #category : 'converting' }
Symbol >> asString [
	"#on asString >>> 'on'"
	^ super shallowCopy
]

{ #category : 'converting' }
Symbol >> asMutator [
	"#usage asMutator >>> #usage:"
	"#usage: asMutator >>> #usage:"
	^ self endsWithAColon ifTrue: [ self ] ifFalse: [ self , ':' ]
]

{ #category : 'converting' }
Symbol >> asAccessor [
	"#usage: asAccessor >>> #usage"
	(self isEmpty or: [ self isBinary or: [ (self occurrencesOf: $:) > 1 ] ]) ifTrue: [
		^ self error: self shortPrintString , ' is neither a getter nor a setter.' ].
	^ (self withoutSuffix: ':') asSymbol
]

{ #category : 'converting' }
Symbol >> capitalized [
	"#pump capitalized >>> #Pump"
	^ super capitalized asSymbol
]

{ #category : 'converting' }
Symbol >> uncapitalized [
	"#Pump uncapitalized >>> #pump"
	^ super uncapitalized asSymbol
]

{ #category : 'copying' }
Symbol >> shallowCopy [
	^ self
]

{ #category : 'copying' }
Symbol >> , aString [
	"#is , 'On' >>> #isOn"
	^ (super , aString) asSymbol
]

{ #category : 'copying' }
Symbol >> sorted: sortBlock [
	"#cab sorted: #< >>> #($a $b $c)"
	^ self asArray sorted: sortBlock
]

{ #category : 'printing' }
Symbol >> printOn: aStream [
	"'two words' asSymbol printString >>> '#''two words'''"
	aStream nextPut: $#; nextPutAll: (self numArgs < 0 ifTrue: [ self quoted ] ifFalse: [ self ])
]
