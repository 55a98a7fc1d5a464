"
The exact quotient of two integers, in lowest terms, as 1 / 3 answers it.

Take it apart with numerator and denominator, and get an approximation with asFloat.
"
Class {
	#name : 'Fraction',
	#superclass : 'Number',
	#package : 'Numbers'
}

{ #category : 'instance creation' }
Fraction class >> numerator: numerator denominator: denominator [
	"Fraction numerator: 6 denominator: 8 >>> (3 / 4)"
	^ numerator / denominator
]

{ #category : 'testing' }
Fraction >> isFraction [
	"(1 / 2) isFraction >>> true"
	^ true
]

{ #category : 'printing' }
Fraction >> printOn: aStream [
	"(2 / -6) printString >>> '(-1/3)'"
	aStream nextPut: $(; print: self numerator; nextPut: $/; print: self denominator; nextPut: $)
]
