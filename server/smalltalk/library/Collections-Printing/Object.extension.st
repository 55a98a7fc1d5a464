Extension { #name : 'Object' }

{ #category : 'private' }
Object >> notationAmong: known [
	"How the receiver prints: as a #literal, an #expression or a mere #description. The argument holds the
	answers for the arrays met so far."
	self isLiteral ifTrue: [ ^ #literal ].
	^ self isSelfEvaluating ifTrue: [ #expression ] ifFalse: [ #description ]
]
