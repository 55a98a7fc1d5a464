Extension { #name : 'Collection' }

{ #category : 'summarising' }
Collection >> sum [
	"Needs an element, as it cannot know which zero would suit. See sumNumbers."
	"#(1 2 3) sum >>> 6"
	"{ 1 @ 2. 3 @ 4 } sum >>> (4 @ 6)"
	^ self reduce: [ :sum :each | sum + each ]
]

{ #category : 'summarising' }
Collection >> sum: aBlock [
	"#('a' 'bc') sum: #size >>> 3"
	^ self sum: aBlock ifEmpty: 0
]

{ #category : 'summarising' }
Collection >> sum: aBlock ifEmpty: emptyBlock [
	"#() sum: #size ifEmpty: [ #none ] >>> #none"
	^ self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ (self asArray collect: aBlock) sum ]
]

{ #category : 'summarising' }
Collection >> sumNumbers [
	"#() sumNumbers >>> 0"
	^ self isEmpty ifTrue: [ 0 ] ifFalse: [ self sum ]
]

{ #category : 'summarising' }
Collection >> sumNumbers: aBlock [
	"#(4 -5) sumNumbers: #abs >>> 9"
	^ self inject: 0 into: [ :sum :each | sum + (aBlock value: each) ]
]

{ #category : 'summarising' }
Collection >> detectSum: aBlock [
	"#(4 5) detectSum: #squared >>> 41"
	^ self sumNumbers: aBlock
]

{ #category : 'summarising' }
Collection >> max [
	"#(3 9 4) max >>> 9"
	^ self fold: [ :largest :each | largest max: each ]
]

{ #category : 'summarising' }
Collection >> max: aBlock [
	"#('a' 'bc') max: #size >>> 2"
	^ (self asArray collect: aBlock) max
]

{ #category : 'summarising' }
Collection >> min [
	"#(9 3 4) min >>> 3"
	^ self fold: [ :smallest :each | smallest min: each ]
]

{ #category : 'summarising' }
Collection >> min: aBlock [
	"#('a' 'bc') min: #size >>> 1"
	^ (self asArray collect: aBlock) min
]

{ #category : 'summarising' }
Collection >> range [
	"#(3 9 4) range >>> 6"
	^ self max - self min
]

{ #category : 'summarising' }
Collection >> average [
	"#(1 2) average >>> (3 / 2)"
	^ self sum / self size
]

{ #category : 'summarising' }
Collection >> averageIfEmpty: aBlock [
	"#() averageIfEmpty: [ #none ] >>> #none"
	^ self isEmpty ifTrue: [ aBlock value ] ifFalse: [ self average ]
]

{ #category : 'summarising' }
Collection >> median [
	"#(9 1 4 2) median >>> 3"
	^ self asSortedCollection median
]

{ #category : 'summarising' }
Collection >> stdev [
	"The standard deviation of a sample."
	"#(10 20 30) stdev = 10 >>> true"
	| average |
	average := self average.
	^ ((self sum: [ :each | (each - average) squared ]) / (self size - 1)) sqrt
]
