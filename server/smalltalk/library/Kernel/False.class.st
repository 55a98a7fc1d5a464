"
The class of false. See Boolean for its messages.
"
Class {
	#name : 'False',
	#superclass : 'Boolean',
	#package : 'Kernel'
}

{ #category : 'controlling' }
False >> ifTrue: trueBlock ifFalse: falseBlock [
	"false ifTrue: 1 ifFalse: 2 >>> 2"
	^ falseBlock value
]

{ #category : 'printing' }
False >> printOn: aStream [
	aStream nextPutAll: 'false'
]
