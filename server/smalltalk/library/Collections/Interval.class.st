"
Evenly spaced numbers, as 1 to: 10 or 10 to: 0 by: -2 answers them. They are computed, not stored, so size,
at:, includes: and sum take no longer for a billion than for ten.

Walk one with do: or collect:; the latter answers an Array. An interval cannot be changed.
"
Class {
	#name : 'Interval',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'start', 'stop', 'step', 'size' ],
	#package : 'Collections'
}

{ #category : 'instance creation' }
Interval class >> from: first to: last [
	"Interval from: 4 to: 6 >>> (4 to: 6)"
	^ self from: first to: last by: 1
]

{ #category : 'instance creation' }
Interval class >> from: first to: last by: increment [
	"(Interval from: 6 to: 1 by: -2) asArray >>> #(6 4 2)"
	increment = 0 ifTrue: [ ^ DomainError signal: 'The step of an interval cannot be zero.' ].
	^ self basicNew setFrom: first to: last by: increment
]

{ #category : 'instance creation' }
Interval class >> new [
	^ self from: 1 to: 0
]

{ #category : 'instance creation' }
Interval class >> withAll: aCollection [
	"#(10 15 20) as: Interval >>> (10 to: 20 by: 5)"
	| elements increment made |
	elements := aCollection asArray ifEmpty: [ ^ self new ].
	increment := elements size = 1 ifTrue: [ 1 ] ifFalse: [ elements second - elements first ].
	made := self from: elements first to: elements last by: increment.
	made = elements ifFalse: [ ^ self error: elements shortPrintString , ' is not evenly spaced.' ].
	^ made
]

{ #category : 'accessing' }
Interval >> size [
	"(1 to: 10 by: 4) size >>> 3"
	"(3 to: 1) size >>> 0"
	^ size
]

{ #category : 'accessing' }
Interval >> at: index [
	"(10 to: 0 by: -2) at: 2 >>> 8"
	(index isInteger and: [ index between: 1 and: size ]) ifFalse: [ ^ self errorSubscriptBounds: index ].
	^ start + (index - 1 * step)
]

{ #category : 'accessing' }
Interval >> increment [
	"(1 to: 9 by: 2) increment >>> 2"
	^ step
]

{ #category : 'accessing' }
Interval >> species [
	^ Array
]

{ #category : 'accessing' }
Interval >> start [
	"(4 to: 6) start >>> 4"
	^ start
]

{ #category : 'accessing' }
Interval >> stop [
	"The bound, which the last element may fall short of."
	"(0 to: 10 by: 4) in: [ :steps | { steps last. steps stop } ] >>> #(8 10)"
	^ stop
]

{ #category : 'accessing' }
Interval >> extent [
	"(4 to: 10) extent >>> 6"
	^ stop - start
]

{ #category : 'accessing' }
Interval >> at: index put: anObject [
	^ self errorUnchangeable
]

{ #category : 'enumerating' }
Interval >> do: aBlock [
	"Array streamContents: [ :out | (1 to: 5 by: 2) do: [ :each | out << each ] ] >>> #(1 3 5)"
	0 to: size - 1 do: [ :steps | aBlock value: start + (steps * step) ]
]

{ #category : 'copying' }
Interval >> copyHolding: anArray [
	^ anArray
]

{ #category : 'adding' }
Interval >> add: anObject [
	"[ (1 to: 3) add: 4 ] on: Error do: #class >>> ShouldNotImplement"
	^ self errorUnchangeable
]

{ #category : 'printing' }
Interval >> printOn: aStream [
	"(1 to: 9 by: 2) printString >>> '(1 to: 9 by: 2)'"
	aStream nextPut: $(; print: start; nextPutAll: ' to: '; print: stop.
	step = 1 ifFalse: [ aStream nextPutAll: ' by: '; print: step ].
	aStream nextPut: $)
]

{ #category : 'printing' }
Interval >> isSelfEvaluating [
	^ true
]

{ #category : 'searching' }
Interval >> indexOf: anObject startingAt: firstIndex [
	"(0 to: 1e12 by: 5) indexOf: 5e11 startingAt: 1 >>> 100000000001"
	"(0 to: 1 by: 0.1) includes: 0.3 >>> true"
	| steps index |
	(anObject isNumber and: [ self rangeIncludes: anObject ]) ifFalse: [ ^ 0 ].
	steps := anObject - start / step.
	index := steps rounded + 1.
	(steps - steps rounded) abs <= (steps isFloat ifTrue: [ 1.0e-8 ] ifFalse: [ 0 ]) ifFalse: [ ^ 0 ].
	^ (index between: firstIndex and: size) ifTrue: [ index ] ifFalse: [ 0 ]
]

{ #category : 'searching' }
Interval >> rangeIncludes: aNumber [
	"Whether a number lies between the bounds, on a step or not."
	"(10 to: 0 by: -5) rangeIncludes: 7 >>> true"
	^ step > 0 ifTrue: [ aNumber between: start and: stop ] ifFalse: [ aNumber between: stop and: start ]
]

{ #category : 'arithmetic' }
Interval >> + operand [
	"(1 to: 3) + 10 >>> (11 to: 13)"
	operand isNumber ifFalse: [ ^ super + operand ].
	^ start + operand to: stop + operand by: step
]

{ #category : 'arithmetic' }
Interval >> - operand [
	"(1 to: 3) - 1 >>> (0 to: 2)"
	^ operand isNumber ifTrue: [ self + operand negated ] ifFalse: [ super - operand ]
]

{ #category : 'arithmetic' }
Interval >> sum [
	"(1 to: 1e9) sum >>> 500000000500000000"
	^ size = 0 ifTrue: [ 0 ] ifFalse: [ start + self last * size / 2 ]
]

{ #category : 'arithmetic' }
Interval >> average [
	"(1 to: 4) average >>> (5 / 2)"
	^ self emptyCheck first + self last / 2
]

{ #category : 'arithmetic' }
Interval >> max [
	"(1e12 to: 0 by: -7) max >>> 1e12"
	^ self emptyCheck first max: self last
]

{ #category : 'arithmetic' }
Interval >> min [
	"(10 to: 0 by: -7) min >>> 3"
	^ self emptyCheck first min: self last
]

{ #category : 'converting' }
Interval >> asOpenInterval [
	"Without the step at each end."
	"(0 to: 20 by: 5) asOpenInterval >>> (5 to: 15 by: 5)"
	^ start + step to: stop - step by: step
]

{ #category : 'converting' }
Interval >> sorted [
	"(10 to: 1 by: -4) sorted >>> (2 to: 10 by: 4)"
	^ (step > 0 or: [ size = 0 ]) ifTrue: [ self ] ifFalse: [ self last to: start by: step negated ]
]

{ #category : 'removing' }
Interval >> remove: anObject ifAbsent: aBlock [
	^ self errorUnchangeable
]

{ #category : 'comparing' }
Interval >> = anObject [
	"(0 to: 1e12 by: 2) = (0 to: 1e12 + 1 by: 2) >>> true"
	(anObject isKindOf: Interval) ifFalse: [ ^ super = anObject ].
	^ size = anObject size and: [ (self take: 2) = (anObject take: 2) ]
]

{ #category : 'private' }
Interval >> setFrom: first to: last by: increment [
	start := first.
	stop := last.
	step := increment.
	size := last - first // increment + 1 max: 0
]

{ #category : 'private' }
Interval >> asSearchable [
	^ self
]

{ #category : 'private' }
Interval >> errorUnchangeable [
	^ ShouldNotImplement signal: 'An Interval cannot be changed. Work on its asArray or asOrderedCollection.'
]
