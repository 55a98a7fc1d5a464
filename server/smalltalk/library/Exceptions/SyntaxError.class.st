"
The source given to compile: is not a well-formed method. The text says where and why.
"
Class {
	#name : 'SyntaxError',
	#superclass : 'Error',
	#package : 'Exceptions'
}
