Extension { #name : 'Array' }

{ #category : 'storing' }
Array >> storeOn: aStream [
	"#(1 $a (b) nil) storeString >>> '#(1 $a #(#b) nil)'"
	"{ 1 @ 2 } storeString >>> '((Array new: 1) at: 1 put: (1@2); yourself)'"
	(self isLiteralWithin: ObjectPath new) ifTrue: [ ^ self storeLiteralOn: aStream ].
	self storeOn: aStream parts: [ :out |
		out nextPutAll: '(Array new: '; print: self size; nextPut: $).
		out cascade: (1 to: self size) each: [ :index |
			out nextPutAll: 'at: '; print: index; nextPutAll: ' put: '; store: (self at: index) ] ]
]

{ #category : 'private' }
Array >> isLiteralWithin: path [
	^ path through: self do: [ self allSatisfy: [ :each | each isLiteralWithin: path ] ]
]

{ #category : 'private' }
Array >> storeLiteralOn: aStream [
	aStream nextPutAll: '#('.
	self
		do: [ :each | each isArray ifTrue: [ each storeLiteralOn: aStream ] ifFalse: [ each storeOn: aStream ] ]
		separatedBy: [ aStream space ].
	aStream nextPut: $)
]
