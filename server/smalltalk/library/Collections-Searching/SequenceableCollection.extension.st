Extension { #name : 'SequenceableCollection' }

{ #category : 'by element' }
SequenceableCollection >> indexOf: anObject [
	"#(7 8) indexOf: 9 >>> 0"
	^ self indexOf: anObject startingAt: 1
]

{ #category : 'by element' }
SequenceableCollection >> indexOf: anObject ifAbsent: aBlock [
	"#(7 8) indexOf: 9 ifAbsent: [ #none ] >>> #none"
	^ self index: (self indexOf: anObject) ifZero: aBlock
]

{ #category : 'by element' }
SequenceableCollection >> indexOf: anObject startingAt: start [
	"#(7 8 7) indexOf: 7 startingAt: 2 >>> 3"
	start to: self size do: [ :index | (self at: index) = anObject ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'by element' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: aBlock [
	"#(7 8) indexOf: 7 startingAt: 2 ifAbsent: [ #none ] >>> #none"
	^ self index: (self indexOf: anObject startingAt: start) ifZero: aBlock
]

{ #category : 'by element' }
SequenceableCollection >> indexOf: anObject ifAbsent: aBlock using: matchBlock [
	"#(up on) indexOf: 'ON' ifAbsent: [ 0 ] using: #sameAs: >>> 2"
	^ self indexOf: anObject startingAt: 1 ifAbsent: aBlock using: matchBlock
]

{ #category : 'by element' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: aBlock using: matchBlock [
	"The matchBlock gets an element, then the object."
	"#(9 4 8) indexOf: 5 startingAt: 2 ifAbsent: [ 0 ] using: #> >>> 3"
	| index |
	index := self findFirst: [ :each | matchBlock value: each value: anObject ] startingAt: start.
	^ self index: index ifZero: aBlock
]

{ #category : 'by element' }
SequenceableCollection >> identityIndexOf: anObject [
	"{ 'on'. #on } identityIndexOf: #on >>> 2"
	^ self findFirst: [ :each | each == anObject ]
]

{ #category : 'by element' }
SequenceableCollection >> identityIndexOf: anObject ifAbsent: aBlock [
	"#('on') identityIndexOf: #on ifAbsent: [ #none ] >>> #none"
	^ self index: (self identityIndexOf: anObject) ifZero: aBlock
]

{ #category : 'by element' }
SequenceableCollection >> lastIndexOf: anObject [
	"'banana' lastIndexOf: $n >>> 5"
	^ self findLast: [ :each | each = anObject ]
]

{ #category : 'by element' }
SequenceableCollection >> lastIndexOf: anObject ifAbsent: aBlock [
	"#(7 8) lastIndexOf: 9 ifAbsent: [ #none ] >>> #none"
	^ self index: (self lastIndexOf: anObject) ifZero: aBlock
]

{ #category : 'by element' }
SequenceableCollection >> lastIndexOf: anObject startingAt: start ifAbsent: aBlock [
	"#(7 7 8 7) lastIndexOf: 7 startingAt: 3 ifAbsent: [ 0 ] >>> 2"
	^ self lastIndexOfAnyOf: { anObject } startingAt: start ifAbsent: aBlock
]

{ #category : 'by any of several' }
SequenceableCollection >> indexOfAnyOf: aCollection [
	"'eth0:1' indexOfAnyOf: '.:' >>> 5"
	^ self indexOfAnyOf: aCollection startingAt: 1
]

{ #category : 'by any of several' }
SequenceableCollection >> indexOfAnyOf: aCollection ifAbsent: aBlock [
	"'eth0' indexOfAnyOf: '.:' ifAbsent: [ #none ] >>> #none"
	^ self indexOfAnyOf: aCollection startingAt: 1 ifAbsent: aBlock
]

{ #category : 'by any of several' }
SequenceableCollection >> indexOfAnyOf: aCollection startingAt: start [
	"'a.b:c' indexOfAnyOf: '.:' startingAt: 3 >>> 4"
	^ self findFirst: [ :each | aCollection includes: each ] startingAt: start
]

{ #category : 'by any of several' }
SequenceableCollection >> indexOfAnyOf: aCollection startingAt: start ifAbsent: aBlock [
	"'a.b' indexOfAnyOf: '.:' startingAt: 3 ifAbsent: [ #none ] >>> #none"
	^ self index: (self indexOfAnyOf: aCollection startingAt: start) ifZero: aBlock
]

{ #category : 'by any of several' }
SequenceableCollection >> lastIndexOfAnyOf: aCollection startingAt: start ifAbsent: aBlock [
	"'a.b:c.' lastIndexOfAnyOf: '.:' startingAt: 5 ifAbsent: [ 0 ] >>> 4"
	^ self index: (self findLast: [ :each | aCollection includes: each ] startingAt: start) ifZero: aBlock
]

{ #category : 'by run' }
SequenceableCollection >> indexOfSubCollection: part [
	"#(4 5 6) indexOfSubCollection: #(5 6) >>> 2"
	^ self indexOfSubCollection: part startingAt: 1
]

{ #category : 'by run' }
SequenceableCollection >> indexOfSubCollection: part startingAt: start [
	"#(1 2 3) indexOfSubCollection: #(2 3) startingAt: 1 >>> 2"
	part isEmpty ifTrue: [ ^ 0 ].
	start to: self size - part size + 1 do: [ :index | (self holds: part at: index) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'by run' }
SequenceableCollection >> indexOfSubCollection: part startingAt: start ifAbsent: aBlock [
	"#(4 5 6) indexOfSubCollection: #(4 5) startingAt: 2 ifAbsent: [ #none ] >>> #none"
	^ self index: (self indexOfSubCollection: part startingAt: start) ifZero: aBlock
]

{ #category : 'by block' }
SequenceableCollection >> detect: aBlock [
	"#(3 8 10) detect: #even >>> 8"
	| index |
	index := self findFirst: aBlock.
	^ index = 0 ifTrue: [ self errorNoneSatisfies: aBlock ] ifFalse: [ self at: index ]
]

{ #category : 'enumerating' }
SequenceableCollection >> select: aBlock [
	"#(3 8 10) select: #even >>> #(8 10)"
	| selected |
	selected := OrderedStorage new.
	1 to: self size do: [ :index | | each |
		each := self at: index.
		(aBlock value: each) ifTrue: [ selected append: each ] ].
	^ self copyHolding: selected asArray
]

{ #category : 'enumerating' }
SequenceableCollection >> inject: initial into: aBlock [
	"#(3 8) inject: 1 into: [ :product :each | product * each ] >>> 24"
	| total |
	total := initial.
	1 to: self size do: [ :index | total := aBlock value: total value: (self at: index) ].
	^ total
]

{ #category : 'enumerating' }
SequenceableCollection >> anySatisfy: aBlock [
	"#(3 8) anySatisfy: #even >>> true"
	^ (self findFirst: aBlock) > 0
]

{ #category : 'enumerating' }
SequenceableCollection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	"#(3 8) detect: #even ifFound: #squared ifNone: [ 0 ] >>> 64"
	| index |
	index := self findFirst: aBlock.
	^ index = 0 ifTrue: [ noneBlock value ] ifFalse: [ foundBlock cull: (self at: index) ]
]

{ #category : 'by block' }
SequenceableCollection >> detectIndex: aBlock [
	"#(3 8) detectIndex: #even >>> 2"
	^ self detectIndex: aBlock ifNone: [ self errorNoneSatisfies: aBlock ]
]

{ #category : 'by block' }
SequenceableCollection >> detectIndex: aBlock ifNone: noneBlock [
	"#(3 5) detectIndex: #even ifNone: [ #none ] >>> #none"
	^ self index: (self findFirst: aBlock) ifZero: noneBlock
]

{ #category : 'by block' }
SequenceableCollection >> findFirst: aBlock [
	"#(1 4 6) findFirst: #even >>> 2"
	^ self findFirst: aBlock startingAt: 1
]

{ #category : 'by block' }
SequenceableCollection >> findFirst: aBlock startingAt: start [
	"#(2 3 6) findFirst: #even startingAt: 2 >>> 3"
	start to: self size do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'by block' }
SequenceableCollection >> findLast: aBlock [
	"#(2 4 7) findLast: #even >>> 2"
	^ self findLast: aBlock startingAt: self size
]

{ #category : 'by block' }
SequenceableCollection >> findLast: aBlock startingAt: start [
	"#(2 3 6) findLast: #even startingAt: 2 >>> 1"
	start to: 1 by: -1 do: [ :index | (aBlock value: (self at: index)) ifTrue: [ ^ index ] ].
	^ 0
]

{ #category : 'neighbours' }
SequenceableCollection >> after: anObject [
	"#(7 8 9) after: 8 >>> 9"
	^ self after: anObject ifAbsent: [ self errorNothing: 'after' element: anObject ]
]

{ #category : 'neighbours' }
SequenceableCollection >> after: anObject ifAbsent: aBlock [
	"#(7 8 9) after: 9 ifAbsent: [ #none ] >>> #none"
	^ self at: (self indexOf: anObject ifAbsent: self size) + 1 ifAbsent: aBlock
]

{ #category : 'neighbours' }
SequenceableCollection >> before: anObject [
	"#(7 8 9) before: 8 >>> 7"
	^ self before: anObject ifAbsent: [ self errorNothing: 'before' element: anObject ]
]

{ #category : 'neighbours' }
SequenceableCollection >> before: anObject ifAbsent: aBlock [
	"#(7 8 9) before: 7 ifAbsent: [ #none ] >>> #none"
	^ self at: (self indexOf: anObject) - 1 ifAbsent: aBlock
]

{ #category : 'private' }
SequenceableCollection >> index: index ifZero: aBlock [
	^ index = 0 ifTrue: [ aBlock value ] ifFalse: [ index ]
]

{ #category : 'private' }
SequenceableCollection >> indexOfExisting: anObject [
	^ self indexOf: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'private' }
SequenceableCollection >> errorNothing: side element: anObject [
	^ NotFound new
		object: anObject;
		signal: ('There is nothing {1} {2}. Add ifAbsent: to allow for that.'
			format: { side. anObject shortPrintString })
]
