"
A method that stands in for one still to be written was run: it sent shouldBeImplemented.
"
Class {
	#name : 'ShouldBeImplemented',
	#superclass : 'Error',
	#package : 'Exceptions'
}
