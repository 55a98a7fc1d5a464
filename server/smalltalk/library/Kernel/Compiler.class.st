"
Runs Smalltalk that is held in a string. Reach it as Smalltalk compiler.

evaluate: answers the value. The text sees the globals, but not the variables of the script around it.
"
Class {
	#name : 'Compiler',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'evaluating' }
Compiler class >> evaluate: aString [
	"Compiler evaluate: '| side | side := 3. side * side' >>> 9"
	^ self new evaluate: aString
]

{ #category : 'evaluating' }
Compiler >> evaluate: aString [
	"[ Smalltalk compiler evaluate: '3 +' ] on: Error do: #class >>> SyntaxError"
	<primitive: 'Compiler.evaluate:'>
]
