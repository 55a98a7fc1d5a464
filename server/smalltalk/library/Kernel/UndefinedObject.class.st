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
	"nil isEmptyOrNil >>> true"
	^ true
]

{ #category : 'nil checks' }
UndefinedObject >> ifNil: nilBlock [
	"nil ifNil: [ 0 ] >>> 0"
	^ nilBlock value
]

{ #category : 'nil checks' }
UndefinedObject >> ifNotNil: aBlock [
	"nil ifNotNil: #negated >>> nil"
	^ nil
]

{ #category : 'nil checks' }
UndefinedObject >> ifNil: nilBlock ifNotNil: aBlock [
	"nil ifNil: 0 ifNotNil: #negated >>> 0"
	^ nilBlock value
]

{ #category : 'nil checks' }
UndefinedObject >> ifNotNil: aBlock ifNil: nilBlock [
	"nil ifNotNil: #negated ifNil: 0 >>> 0"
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

{ #category : 'exceptions' }
UndefinedObject >> handles: anException [
	"[ [ 1 / 0 ] on: nil do: [ 1 ] ] on: Error do: [ 2 ] >>> 2"
	^ false
]
