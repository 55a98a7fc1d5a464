Extension { #name : 'BlockClosure' }

{ #category : 'splitting' }
BlockClosure >> split: aSequence indicesDo: aBlock [
	"Splits at each element that satisfies the receiver."
	"([ :each | each < 0 ] split: #(4 -1 5 6)) asArray >>> #(#(4) #(5 6))"
	| start |
	start := 1.
	1 to: aSequence size do: [ :index |
		(self value: (aSequence at: index)) ifTrue: [
			aBlock value: start value: index - 1.
			start := index + 1 ] ].
	aBlock value: start value: aSequence size
]
