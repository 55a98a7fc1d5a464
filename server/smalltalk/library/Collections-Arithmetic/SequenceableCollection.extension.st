Extension { #name : 'SequenceableCollection' }

{ #category : 'arithmetic' }
SequenceableCollection >> @ aSequence [
	"#(4 5) @ #(6 7) >>> { 4 @ 6. 5 @ 7 }"
	^ self with: aSequence collect: #@
]

{ #category : 'arithmetic' }
SequenceableCollection >> polynomialEval: x [
	"The elements are the coefficients, from the constant up."
	"#(7 0 4) polynomialEval: 10 >>> 407"
	^ self reduceRight: [ :coefficient :higher | higher * x + coefficient ]
]

{ #category : 'comparing' }
SequenceableCollection >> closeTo: aSequence [
	"{ 0.1 + 0.2. 4 } closeTo: #(0.3 4) >>> true"
	^ self matches: aSequence by: [ :each :other | each closeTo: other ]
]

{ #category : 'comparing' }
SequenceableCollection >> closeTo: aSequence precision: precision [
	"#(4.0 5.0) closeTo: #(4.01 5.5) precision: 0.02 >>> false"
	^ self matches: aSequence by: [ :each :other | each closeTo: other precision: precision ]
]

{ #category : 'private' }
SequenceableCollection >> matches: aSequence by: aBlock [
	self with: aSequence do: [ :each :other | (aBlock value: each value: other) ifFalse: [ ^ false ] ].
	^ true
]
