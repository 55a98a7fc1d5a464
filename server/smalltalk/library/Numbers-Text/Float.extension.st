Extension { #name : 'Float' }

{ #category : 'reading' }
Float class >> readFrom: aStreamOrString ifFail: aBlock [
	"Float readFrom: '12' >>> 12.0"
	^ (super readFrom: aStreamOrString ifFail: [ ^ aBlock value ]) asFloat
]

{ #category : 'printing' }
Float >> printStringBase: base [
	"10.75 printStringBase: 2 >>> '1010.11'"
	| digits |
	(base = 10 or: [ self isFinite not ]) ifTrue: [ ^ self decimalString ].
	digits := self digitsInBase: base.
	^ (digits includes: $.) ifTrue: [ digits ] ifFalse: [ digits , '.0' ]
]

{ #category : 'printing' }
Float >> printPaddedWith: aCharacter to: widths [
	"The widths before and after the point are written as one number."
	"7.5 printPaddedWith: $0 to: 3.2 >>> '007.50'"
	| parts after |
	parts := self printString substrings: '.'.
	parts size = 2 ifFalse: [ ^ self printString ].
	after := widths isInteger ifTrue: [ 0 ] ifFalse: [ (widths printString copyAfter: $.) asInteger ].
	^ (parts first padLeftTo: widths truncated with: aCharacter) , '.' , (parts last padRightTo: after with: aCharacter)
]

{ #category : 'private' }
Float >> digitsInBase: base [
	<primitive: 'Float.digitsInBase:'>
	^ self errorBase: base
]
