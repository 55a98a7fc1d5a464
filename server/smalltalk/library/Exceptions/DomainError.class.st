"
A function was given a number for which it is not defined, as in -1 sqrt.
"
Class {
	#name : 'DomainError',
	#superclass : 'ArithmeticError',
	#package : 'Exceptions'
}
