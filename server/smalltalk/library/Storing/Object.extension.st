Extension { #name : 'Object' }

{ #category : 'storing' }
Object >> storeString [
	"An expression that rebuilds the receiver."
	"(Set with: 'a') storeString >>> '((Set new) add: ''a''; yourself)'"
	^ String streamContents: [ :stream | self storeOn: stream ]
]

{ #category : 'storing' }
Object >> storeOn: aStream [
	"What is written can stand as a receiver or an argument."
	"Object new storeString >>> '(Object basicNew)'"
	self isLiteral ifTrue: [ ^ self printOn: aStream ].
	((PlainData includes: self class) and: [ self class isMadeOfUserSlots ]) ifFalse: [
		self error: 'No expression rebuilds ' , self className withArticle , ', as it is not plain data.' ].
	self storeOn: aStream parts: [ :out |
		out nextPutAll: self className; nextPutAll: ' basicNew'.
		out cascade: (self class userSlotNames reject: [ :name | (self instVarNamed: name) isNil ]) each: [ :name |
			out nextPutAll: 'instVarNamed: '; store: name; nextPutAll: ' put: '; store: (self instVarNamed: name) ] ]
]

{ #category : 'storing' }
Object >> storeOn: aStream parts: aBlock [
	"Puts parentheses around what the block writes on the StoreStream that it is given."
	| out |
	out := aStream class == StoreStream ifTrue: [ aStream ] ifFalse: [ StoreStream new ].
	out path through: self do: [
		out nextPut: $(.
		aBlock value: out.
		out nextPut: $) ].
	out == aStream ifFalse: [ aStream nextPutAll: out contents ]
]

{ #category : 'private' }
Object >> storeOn: aStream ifLibrary: aBlock [
	"The block writes the library's own short form, which would lose a user's subclass and its slots."
	self storeOn: aStream parts: [ :out |
		self class libraryAncestor == self class
			ifTrue: [ aBlock value: out ]
			ifFalse: [ out nextPutAll: self className; nextPutAll: ' newFromParts: '; store: self dataParts ] ]
]

{ #category : 'private' }
Object >> isLiteralWithin: path [
	^ self isLiteral and: [ self class libraryAncestor == self class ]
]
