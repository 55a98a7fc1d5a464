"
A method that is still to be written was run: it sent notYetImplemented.
"
Class {
	#name : 'NotYetImplemented',
	#superclass : 'Error',
	#package : 'Exceptions'
}
