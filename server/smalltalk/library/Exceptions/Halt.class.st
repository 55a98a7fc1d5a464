"
A script reached halt. There is no debugger, so unless a handler resumes, the script ends and its report
shows the stack.
"
Class {
	#name : 'Halt',
	#superclass : 'Exception',
	#package : 'Exceptions'
}

{ #category : 'accessing' }
Halt >> reportText [
	^ messageText ifNil: [ 'The script reached a halt. Remove it to go on.' ]
]
