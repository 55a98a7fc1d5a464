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
	^ self new seed: anInteger
]

{ #category : 'initialization' }
Random >> initialize [
	self seed: (self modulus - 1) atRandom
]

{ #category : 'initialization' }
Random >> seed: anInteger [
	"Zero would answer zero for ever."
	state := anInteger \\ self modulus max: 1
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
	^ (1 to: count) collect: [ :each | self next ]
]

{ #category : 'accessing' }
Random >> nextInteger: limit [
	"(Random new nextInteger: 6) between: 1 and: 6 >>> true"
	^ (self next * limit) floor + 1
]

{ #category : 'accessing' }
Random >> nextInt: limit [
	^ self nextInteger: limit
]

{ #category : 'accessing' }
Random >> nextBetween: lower and: upper [
	^ self next * (upper - lower) + lower
]

{ #category : 'accessing' }
Random >> nextIntegerBetween: lower and: upper [
	^ lower - 1 + (self nextInteger: upper - lower + 1)
]

{ #category : 'private' }
Random >> modulus [
	^ 2147483647
]
