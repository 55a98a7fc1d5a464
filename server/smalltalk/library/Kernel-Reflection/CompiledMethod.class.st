"
One method of a class, as Point >> #x answers it.

Ask it for its selector, sourceCode, protocolName and methodClass.
"
Class {
	#name : 'CompiledMethod',
	#superclass : 'Object',
	#package : 'Kernel-Reflection'
}

{ #category : 'accessing' }
CompiledMethod >> selector [
	<primitive: 'CompiledMethod.selector'>
]

{ #category : 'accessing' }
CompiledMethod >> sourceCode [
	"(Point >> #x) sourceCode lines first >>> 'x'"
	<primitive: 'CompiledMethod.sourceCode'>
]

{ #category : 'accessing' }
CompiledMethod >> protocolName [
	<primitive: 'CompiledMethod.protocolName'>
]

{ #category : 'accessing' }
CompiledMethod >> methodClass [
	"(Point >> #x) methodClass >>> Point"
	<primitive: 'CompiledMethod.methodClass'>
]

{ #category : 'accessing' }
CompiledMethod >> numArgs [
	^ self selector numArgs
]

{ #category : 'printing' }
CompiledMethod >> printOn: aStream [
	aStream print: self methodClass; nextPutAll: '>>'; print: self selector
]
