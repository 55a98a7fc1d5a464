Extension { #name : 'Collection' }

{ #category : 'searching' }
Collection >> detect: aBlock [
	"#(1 2 3) detect: [ :each | each > 1 ] >>> 2"
	^ self detect: aBlock ifNone: [ self errorNoneSatisfies: aBlock ]
]

{ #category : 'searching' }
Collection >> detect: aBlock ifNone: noneBlock [
	"#(3 5) detect: #even ifNone: [ #none ] >>> #none"
	^ self detect: aBlock ifFound: [ :found | found ] ifNone: noneBlock
]

{ #category : 'searching' }
Collection >> detect: aBlock ifFound: foundBlock [
	"Answers the receiver, found or not."
	"Array streamContents: [ :out | #(3 8) detect: #even ifFound: [ :found | out << found ] ] >>> #(8)"
	self detect: aBlock ifFound: foundBlock ifNone: nil
]

{ #category : 'searching' }
Collection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	"#(3 8) asBag detect: #even ifFound: #squared ifNone: [ 0 ] >>> 64"
	self do: [ :each | (aBlock value: each) ifTrue: [ ^ foundBlock cull: each ] ].
	^ noneBlock value
]

{ #category : 'searching' }
Collection >> detectMax: aBlock [
	"#('a' 'ccc' 'bb') detectMax: #size >>> 'ccc'"
	^ self detectBest: aBlock by: [ :score :best | score > best ]
]

{ #category : 'searching' }
Collection >> detectMin: aBlock [
	"#('ccc' 'a' 'b') detectMin: #size >>> 'a'"
	^ self detectBest: aBlock by: [ :score :best | score < best ]
]

{ #category : 'searching' }
Collection >> anySatisfy: aBlock [
	"#(1 2) anySatisfy: #even >>> true"
	^ self detect: aBlock ifFound: [ true ] ifNone: [ false ]
]

{ #category : 'searching' }
Collection >> allSatisfy: aBlock [
	"#(4 5) allSatisfy: #even >>> false"
	"#() allSatisfy: #even >>> true"
	^ self noneSatisfy: [ :each | (aBlock value: each) ifTrue: [ false ] ifFalse: [ true ] ]
]

{ #category : 'searching' }
Collection >> noneSatisfy: aBlock [
	"#(3 5) noneSatisfy: #even >>> true"
	^ (self anySatisfy: aBlock) not
]

{ #category : 'searching' }
Collection >> contains: aBlock [
	"#(3 5) contains: #even >>> false"
	^ self anySatisfy: aBlock
]

{ #category : 'searching' }
Collection >> count: aBlock [
	"#(1 2 3) count: #odd >>> 2"
	^ self inject: 0 into: [ :count :each | (aBlock value: each) ifTrue: [ count + 1 ] ifFalse: [ count ] ]
]

{ #category : 'private' }
Collection >> detectBest: scoreBlock by: beatsBlock [
	| best bestScore |
	self do: [ :each |
		| score |
		score := scoreBlock value: each.
		(bestScore isNil or: [ beatsBlock value: score value: bestScore ]) ifTrue: [
			best := each.
			bestScore := score ] ].
	^ best
]
