"
A block or perform: was given more or fewer arguments than it takes. cull: drops those that a block does not
take.
"
Class {
	#name : 'ArgumentsCountMismatch',
	#superclass : 'Error',
	#package : 'Exceptions'
}
