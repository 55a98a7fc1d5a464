"
A computation has no answer among the numbers. ZeroDivide and DomainError say why.
"
Class {
	#name : 'ArithmeticError',
	#superclass : 'Error',
	#package : 'Exceptions'
}
