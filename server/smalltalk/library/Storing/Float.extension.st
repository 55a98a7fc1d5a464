Extension { #name : 'Float' }

{ #category : 'storing' }
Float >> storeOn: aStream [
	"Float infinity negated storeString >>> 'Float infinity negated'"
	self isFinite ifTrue: [ ^ self printOn: aStream ].
	self isNaN ifTrue: [ ^ aStream nextPutAll: 'Float nan' ].
	aStream nextPutAll: (self > 0 ifTrue: [ 'Float infinity' ] ifFalse: [ 'Float infinity negated' ])
]
