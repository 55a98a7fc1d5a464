"
One method of a class, as Point >> #x answers it.

Ask it for its selector, sourceCode, comment, pragmas, protocolName and methodClass.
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
	"(Boolean >> #xor:) numArgs >>> 1"
	^ self selector numArgs
]

{ #category : 'accessing' }
CompiledMethod >> argumentNames [
	"(Boolean >> #xor:) argumentNames >>> #(aBoolean)"
	<primitive: 'CompiledMethod.argumentNames'>
]

{ #category : 'accessing' }
CompiledMethod >> comments [
	<primitive: 'CompiledMethod.comments'>
]

{ #category : 'accessing' }
CompiledMethod >> comment [
	"(True >> #printOn:) comment >>> nil"
	^ self comments at: 1 ifAbsent: [ nil ]
]

{ #category : 'testing' }
CompiledMethod >> refersToSelector: aSymbol [
	"Whether the method sends it, or holds it as a literal. Comments and strings do not count."
	"(Behavior >> #allSelectors) refersToSelector: #selectors >>> true"
	"(Behavior >> #allSelectors) refersToSelector: #includes: >>> false"
	<primitive: 'CompiledMethod.refersToSelector:'>
]

{ #category : 'printing' }
CompiledMethod >> printOn: aStream [
	aStream print: self methodClass; nextPutAll: '>>'; print: self selector
]

{ #category : 'pragmas' }
CompiledMethod >> pragmas [
	"(Object >> #class) pragmas first selector >>> #primitive:"
	^ self pragmaParts collect: [ :each | Pragma new setMethod: self selector: each first arguments: each second ]
]

{ #category : 'pragmas' }
CompiledMethod >> pragmaAt: selector [
	"(Object >> #yourself) pragmaAt: #primitive: >>> nil"
	^ self pragmas detect: [ :each | each selector = selector ] ifNone: [ nil ]
]

{ #category : 'pragmas' }
CompiledMethod >> hasPragmaNamed: selector [
	"(Object >> #class) hasPragmaNamed: #primitive: >>> true"
	^ (self pragmaAt: selector) notNil
]

{ #category : 'private' }
CompiledMethod >> pragmaParts [
	<primitive: 'CompiledMethod.pragmaParts'>
]
