"
The root of all classes: what every object can do.

Compare with = and ==, print with printString, copy with copy, and ask with isNil, isKindOf: and
respondsTo:. A subclass usually defines initialize and printOn:, and hash whenever it defines =.
"
Class {
	#name : 'Object',
	#superclass : 'nil',
	#package : 'Kernel'
}

{ #category : 'initialization' }
Object >> initialize [
	"Sent by new. Subclasses give their slots first values here."
]

{ #category : 'comparing' }
Object >> == anObject [
	"'a' copy == 'a' copy >>> false"
	<primitive: 'Object.=='>
]

{ #category : 'comparing' }
Object >> ~~ anObject [
	"3 ~~ 3.0 >>> true"
	^ (self == anObject) not
]

{ #category : 'comparing' }
Object >> = anObject [
	"Object new = Object new >>> false"
	^ self == anObject
]

{ #category : 'comparing' }
Object >> ~= anObject [
	"'a' ~= 'b' >>> true"
	^ (self = anObject) not
]

{ #category : 'comparing' }
Object >> hash [
	^ self identityHash
]

{ #category : 'comparing' }
Object >> identityHash [
	<primitive: 'Object.identityHash'>
]

{ #category : 'accessing' }
Object >> yourself [
	"Ends a cascade with its receiver."
	"Set new add: 1; yourself >>> (Set with: 1)"
	^ self
]

{ #category : 'accessing' }
Object >> value [
	"Lets a plain value stand in for a block without arguments."
	^ self
]

{ #category : 'accessing' }
Object >> in: aBlock [
	"3 + 4 in: [ :sum | sum * sum ] >>> 49"
	^ aBlock value: self
]

{ #category : 'accessing' }
Object >> -> anObject [
	"(#port -> 80) value >>> 80"
	^ Association key: self value: anObject
]

{ #category : 'copying' }
Object >> copy [
	"| a | a := { { 1 } }. a copy first == a first >>> true"
	^ self shallowCopy postCopy
]

{ #category : 'copying' }
Object >> shallowCopy [
	<primitive: 'Object.shallowCopy'>
]

{ #category : 'copying' }
Object >> postCopy [
	"Sent to a new copy. Subclasses copy here the parts that it must not share."
]

{ #category : 'nil checks' }
Object >> isNil [
	^ false
]

{ #category : 'nil checks' }
Object >> notNil [
	^ true
]

{ #category : 'nil checks' }
Object >> isNotNil [
	"3 isNotNil >>> true"
	^ self notNil
]

{ #category : 'nil checks' }
Object >> ifNil: nilBlock [
	^ self
]

{ #category : 'nil checks' }
Object >> ifNotNil: aBlock [
	"3 ifNotNil: #negated >>> -3"
	^ aBlock cull: self
]

{ #category : 'nil checks' }
Object >> ifNil: nilBlock ifNotNil: aBlock [
	"3 ifNil: 0 ifNotNil: #negated >>> -3"
	^ aBlock cull: self
]

{ #category : 'nil checks' }
Object >> ifNotNil: aBlock ifNil: nilBlock [
	"3 ifNotNil: #squared ifNil: 0 >>> 9"
	^ aBlock cull: self
]

{ #category : 'testing' }
Object >> isArray [
	^ false
]

{ #category : 'testing' }
Object >> isBlock [
	^ false
]

{ #category : 'testing' }
Object >> isCharacter [
	^ false
]

{ #category : 'testing' }
Object >> isClass [
	^ false
]

{ #category : 'testing' }
Object >> isCollection [
	^ false
]

{ #category : 'testing' }
Object >> isDictionary [
	^ false
]

{ #category : 'testing' }
Object >> isFloat [
	^ false
]

{ #category : 'testing' }
Object >> isFraction [
	^ false
]

{ #category : 'testing' }
Object >> isInteger [
	^ false
]

{ #category : 'testing' }
Object >> isNumber [
	^ false
]

{ #category : 'testing' }
Object >> isPoint [
	^ false
]

{ #category : 'testing' }
Object >> isString [
	^ false
]

{ #category : 'testing' }
Object >> isSymbol [
	^ false
]

{ #category : 'testing' }
Object >> isBehavior [
	"3 isBehavior >>> false"
	^ false
]

{ #category : 'private' }
Object >> adaptToNumber: aNumber andSend: selector [
	"Sent by a number that was given the receiver as an operand."
	^ self error: ('Cannot compute {1} {2} {3}, because {3} is not a number.'
		format: { aNumber shortPrintString. selector. self shortPrintString })
]
