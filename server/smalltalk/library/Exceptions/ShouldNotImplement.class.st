"
An inherited message does not suit its receiver, as add: does not suit an Array.
"
Class {
	#name : 'ShouldNotImplement',
	#superclass : 'Error',
	#package : 'Exceptions'
}
