"
The class of nil, which variables hold until they are assigned.

Test for it with isNil, notNil, ifNil: and ifNotNil:.
"
Class {
	#name : 'UndefinedObject',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'nil checks' }
UndefinedObject >> isNil [
	"nil isNil >>> true"
	^ true
]

{ #category : 'nil checks' }
UndefinedObject >> notNil [
	^ false
]

{ #category : 'nil checks' }
UndefinedObject >> isEmptyOrNil [
	^ true
]

{ #category : 'nil checks' }
UndefinedObject >> ifNil: nilBlock [
	"nil ifNil: [ 0 ] >>> 0"
	^ nilBlock value
]

{ #category : 'nil checks' }
UndefinedObject >> ifNotNil: aBlock [
	^ nil
]

{ #category : 'nil checks' }
UndefinedObject >> ifNil: nilBlock ifNotNil: aBlock [
	^ nilBlock value
]

{ #category : 'nil checks' }
UndefinedObject >> ifNotNil: aBlock ifNil: nilBlock [
	^ nilBlock value
]

{ #category : 'printing' }
UndefinedObject >> printOn: aStream [
	aStream nextPutAll: 'nil'
]

{ #category : 'printing' }
UndefinedObject >> isLiteral [
	^ true
]
