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

{ #category : 'controlling' }
True >> ifTrue: aBlock [
	"true ifTrue: 1 >>> 1"
	^ aBlock value
]

{ #category : 'controlling' }
True >> ifFalse: aBlock [
	"true ifFalse: 2 >>> nil"
	^ nil
]

{ #category : 'controlling' }
True >> ifFalse: falseBlock ifTrue: trueBlock [
	"true ifFalse: 1 ifTrue: 2 >>> 2"
	^ trueBlock value
]

{ #category : 'controlling' }
True >> and: aBlock [
	"true and: false >>> false"
	^ aBlock value
]

{ #category : 'controlling' }
True >> or: aBlock [
	"true or: [ 1 / 0 ] >>> true"
	^ true
]

{ #category : 'logic' }
True >> not [
	"true not >>> false"
	^ false
]

{ #category : 'logic' }
True >> & aBoolean [
	"true & false >>> false"
	^ aBoolean
]

{ #category : 'logic' }
True >> | aBoolean [
	"true | false >>> true"
	^ true
]

{ #category : 'converting' }
True >> asBit [
	"true asBit >>> 1"
	^ 1
]

{ #category : 'printing' }
True >> printOn: aStream [
	aStream nextPutAll: 'true'
]
