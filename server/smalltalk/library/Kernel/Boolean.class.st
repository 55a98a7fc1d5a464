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
	"The value of the block if the receiver is true, else nil."
	^ self subclassResponsibility
]

{ #category : 'controlling' }
Boolean >> ifFalse: aBlock [
	"The value of the block if the receiver is false, else nil."
	^ self subclassResponsibility
]

{ #category : 'controlling' }
Boolean >> ifFalse: falseBlock ifTrue: trueBlock [
	"The value of the block that matches the receiver."
	^ self subclassResponsibility
]

{ #category : 'controlling' }
Boolean >> and: aBlock [
	"Whether both are true. The block runs only if the receiver is."
	^ self subclassResponsibility
]

{ #category : 'controlling' }
Boolean >> or: aBlock [
	"Whether either is true. The block runs only if the receiver is not."
	^ self subclassResponsibility
]

{ #category : 'logic' }
Boolean >> not [
	"The other boolean."
	^ self subclassResponsibility
]

{ #category : 'logic' }
Boolean >> & aBoolean [
	"Whether both are true."
	^ self subclassResponsibility
]

{ #category : 'logic' }
Boolean >> | aBoolean [
	"Whether either is true."
	^ self subclassResponsibility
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
	"1 for true and 0 for false."
	^ self subclassResponsibility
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
