Extension { #name : 'Object' }

{ #category : 'testing' }
Object >> isRectangle [
	"(1 @ 2) isRectangle >>> false"
	^ false
]
