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
	^ numerator / denominator
]

{ #category : 'testing' }
Fraction >> isFraction [
	^ true
]

{ #category : 'printing' }
Fraction >> printOn: aStream [
	aStream nextPut: $(; print: self numerator; nextPut: $/; print: self denominator; nextPut: $)
]
