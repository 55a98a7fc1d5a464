"
The condition given to assert: or assert:description: was false.
"
Class {
	#name : 'AssertionFailure',
	#superclass : 'Error',
	#package : 'Exceptions'
}
