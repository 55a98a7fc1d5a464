"
A source of random numbers, by Park and Miller's generator. It is not fit for secrets.

Ask for next, nextInteger: or nextBetween:and:. Random seed: gives a sequence that repeats.
"
Class {
	#name : 'Random',
	#superclass : 'Object',
	#instVars : [ 'state' ],
	#package : 'Numbers'
}

{ #category : 'instance creation' }
Random class >> seed: anInteger [
	"(Random seed: 42) nextInteger: 1e6 >>> 329"
	^ self new seed: anInteger
]

{ #category : 'initialization' }
Random >> initialize [
	self seed: (self modulus - 1) atRandom
]

{ #category : 'initialization' }
Random >> seed: anInteger [
	"Zero would answer zero for ever."
	"(Random new seed: 42) nextInteger: 1e6 >>> 329"
	state := anInteger asInteger \\ self modulus max: 1
]

{ #category : 'accessing' }
Random >> next [
	"A Float between 0 and 1."
	"(Random seed: 7) next = (Random seed: 7) next >>> true"
	state := state * 16807 \\ self modulus.
	^ state asFloat / self modulus
]

{ #category : 'accessing' }
Random >> next: count [
	"(Random new next: 3) size >>> 3"
	^ (1 to: count) collect: [ :each | self next ]
]

{ #category : 'accessing' }
Random >> nextInteger: limit [
	"An integer from 1 to the limit."
	"(Random new nextInteger: 6) between: 1 and: 6 >>> true"
	limit > 0 ifFalse: [ ^ self error: 'The limit of a random integer must be above zero.' ].
	limit < self modulus ifTrue: [ ^ (self next * limit) floor + 1 ].
	^ (self nextBits: limit ceiling highBit + 32) \\ limit ceiling + 1
]

{ #category : 'accessing' }
Random >> nextInt: limit [
	"Random new nextInt: 1 >>> 1"
	^ self nextInteger: limit
]

{ #category : 'accessing' }
Random >> nextBetween: lower and: upper [
	"(Random new nextBetween: -2 and: -1) floor >>> -2"
	^ self next * (upper - lower) + lower
]

{ #category : 'accessing' }
Random >> nextIntegerBetween: lower and: upper [
	"Random new nextIntegerBetween: 7 and: 7 >>> 7"
	^ lower - 1 + (self nextInteger: upper - lower + 1)
]

{ #category : 'private' }
Random >> modulus [
	^ 2147483647
]

{ #category : 'private' }
Random >> nextBits: count [
	"One step gives too few bits to reach every large integer."
	count <= 16 ifTrue: [ ^ (self nextInteger: 1 << count) - 1 ].
	^ (self nextBits: count // 2) << (count - (count // 2)) + (self nextBits: count - (count // 2))
]
