Extension { #name : 'STONWriter' }

{ #category : 'writing primitives' }
STONWriter >> writeNull [
	stream nextPutAll: (isJson ifTrue: [ 'null' ] ifFalse: [ 'nil' ])
]

{ #category : 'writing primitives' }
STONWriter >> writeBoolean: aBoolean [
	stream print: aBoolean
]

{ #category : 'writing primitives' }
STONWriter >> writeInteger: anInteger [
	stream print: anInteger
]

{ #category : 'writing primitives' }
STONWriter >> writeFloat: aFloat [
	aFloat isFinite ifTrue: [ ^ stream print: aFloat ].
	isJson ifTrue: [ self error: 'JSON has no form for ' , aFloat printString , '.' ].
	self writeObject: aFloat listSingleton: aFloat dataParts first
]

{ #category : 'writing primitives' }
STONWriter >> writeFraction: aFraction [
	isJson ifTrue: [ ^ self writeFloat: aFraction asFloat ].
	stream print: aFraction numerator; nextPut: $/; print: aFraction denominator
]

{ #category : 'writing primitives' }
STONWriter >> writeScaledDecimal: aScaledDecimal [
	self writeFraction: aScaledDecimal.
	isJson ifFalse: [ stream nextPut: $s; print: aScaledDecimal scale ]
]

{ #category : 'writing primitives' }
STONWriter >> writeString: aString [
	stream nextPutAll: (self quote: aString)
]

{ #category : 'writing primitives' }
STONWriter >> writeSymbol: aSymbol [
	isJson ifTrue: [ ^ self writeString: aSymbol ].
	stream nextPut: $#; nextPutAll: ((self isSimpleSymbol: aSymbol) ifTrue: [ aSymbol ] ifFalse: [ self quote: aSymbol ])
]
