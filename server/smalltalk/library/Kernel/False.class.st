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

{ #category : 'controlling' }
False >> ifTrue: aBlock [
	"false ifTrue: 1 >>> nil"
	^ nil
]

{ #category : 'controlling' }
False >> ifFalse: aBlock [
	"false ifFalse: 2 >>> 2"
	^ aBlock value
]

{ #category : 'controlling' }
False >> ifFalse: falseBlock ifTrue: trueBlock [
	"false ifFalse: 1 ifTrue: 2 >>> 1"
	^ falseBlock value
]

{ #category : 'controlling' }
False >> and: aBlock [
	"false and: [ 1 / 0 ] >>> false"
	^ false
]

{ #category : 'controlling' }
False >> or: aBlock [
	"false or: true >>> true"
	^ aBlock value
]

{ #category : 'logic' }
False >> not [
	"false not >>> true"
	^ true
]

{ #category : 'logic' }
False >> & aBoolean [
	"false & true >>> false"
	^ false
]

{ #category : 'logic' }
False >> | aBoolean [
	"false | true >>> true"
	^ aBoolean
]

{ #category : 'converting' }
False >> asBit [
	"false asBit >>> 0"
	^ 0
]

{ #category : 'printing' }
False >> printOn: aStream [
	aStream nextPutAll: 'false'
]
