"
A failure after which the code that signalled cannot go on. Make your own errors subclasses of this.

Signal one with Error signal: or any object's error:. A handler can return: or retry, but not resume:.
"
Class {
	#name : 'Error',
	#superclass : 'Exception',
	#package : 'Exceptions'
}

{ #category : 'signalling' }
Error >> isResumable [
	^ false
]
