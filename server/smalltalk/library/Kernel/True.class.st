"
The class of true. See Boolean for its messages.
"
Class {
	#name : 'True',
	#superclass : 'Boolean',
	#package : 'Kernel'
}

{ #category : 'controlling' }
True >> ifTrue: trueBlock ifFalse: falseBlock [
	"true ifTrue: 1 ifFalse: 2 >>> 1"
	^ trueBlock value
]

{ #category : 'printing' }
True >> printOn: aStream [
	aStream nextPutAll: 'true'
]
