"
What true and false have in common.

Choose with ifTrue:ifFalse: and its kin. Combine with and: and or:, which take a block and run it only if it
matters, or with & | not and xor:.
"
Class {
	#name : 'Boolean',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Boolean class >> new [
	"[ Boolean new ] on: Error do: #messageText >>> 'There are no booleans but true and false.'"
	^ self error: 'There are no booleans but true and false.'
]

{ #category : 'controlling' }
Boolean >> ifTrue: trueBlock ifFalse: falseBlock [
	^ self subclassResponsibility
]

{ #category : 'controlling' }
Boolean >> ifTrue: aBlock [
	"1 > 2 ifTrue: [ #odd ] >>> nil"
	^ self ifTrue: aBlock ifFalse: nil
]

{ #category : 'controlling' }
Boolean >> ifFalse: aBlock [
	"false ifFalse: 2 >>> 2"
	^ self ifTrue: nil ifFalse: aBlock
]

{ #category : 'controlling' }
Boolean >> ifFalse: falseBlock ifTrue: trueBlock [
	"true ifFalse: 1 ifTrue: 2 >>> 2"
	^ self ifTrue: trueBlock ifFalse: falseBlock
]

{ #category : 'controlling' }
Boolean >> and: aBlock [
	"false and: [ 1 / 0 ] >>> false"
	^ self ifTrue: aBlock ifFalse: false
]

{ #category : 'controlling' }
Boolean >> or: aBlock [
	"true or: [ 1 / 0 ] >>> true"
	^ self ifTrue: true ifFalse: aBlock
]

{ #category : 'logic' }
Boolean >> not [
	"false not >>> true"
	^ self ifTrue: [ false ] ifFalse: [ true ]
]

{ #category : 'logic' }
Boolean >> & aBoolean [
	"true & false >>> false"
	^ self and: [ aBoolean ]
]

{ #category : 'logic' }
Boolean >> | aBoolean [
	"false | true >>> true"
	^ self or: [ aBoolean ]
]

{ #category : 'logic' }
Boolean >> xor: aBoolean [
	"true xor: true >>> false"
	^ self ~~ aBoolean value
]

{ #category : 'logic' }
Boolean >> eqv: aBoolean [
	"false eqv: false >>> true"
	^ self == aBoolean
]

{ #category : 'logic' }
Boolean >> ==> aBlock [
	"false ==> [ false ] >>> true"
	^ self not or: aBlock
]

{ #category : 'converting' }
Boolean >> asBit [
	"true asBit >>> 1"
	^ self ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'converting' }
Boolean >> asInteger [
	"false asInteger >>> 0"
	^ self asBit
]

{ #category : 'printing' }
Boolean >> isLiteral [
	^ true
]
