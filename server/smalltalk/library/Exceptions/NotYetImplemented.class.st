"
A method that is still to be written was run: it sent notYetImplemented or shouldBeImplemented.
"
Class {
	#name : 'NotYetImplemented',
	#superclass : 'Error',
	#package : 'Exceptions'
}
