"
A collection that holds each element once, as = tells them apart.

Use add:, remove:, includes:, union:, intersection: and difference:.
"
Class {
	#name : 'Set',
	#superclass : 'HashedCollection',
	#package : 'Collections-Hashed'
}

{ #category : 'accessing' }
Set >> anyOne [
	"(Set with: 4) anyOne >>> 4"
	^ storage firstKey
]

{ #category : 'adding' }
Set >> add: anObject [
	"(Set new add: 'a'; add: 'a'; yourself) size >>> 1"
	^ storage at: anObject put: anObject
]

{ #category : 'removing' }
Set >> remove: anObject ifAbsent: aBlock [
	"(Set with: 4) remove: 5 ifAbsent: [ #none ] >>> #none"
	^ storage removeKey: anObject ifAbsent: aBlock
]

{ #category : 'testing' }
Set >> includes: anObject [
	"(Set with: 1 @ 2) includes: 1 @ 2 >>> true"
	^ storage includesKey: anObject
]

{ #category : 'testing' }
Set >> occurrencesOf: anObject [
	"#(4 4) asSet occurrencesOf: 4 >>> 1"
	^ (self includes: anObject) asBit
]

{ #category : 'comparing' }
Set >> = anObject [
	"#(1 2) asSet = #(2 1) asSet >>> true"
	^ (anObject isKindOf: Set) and: [ self size = anObject size and: [ self includesAll: anObject ] ]
]

{ #category : 'converting' }
Set >> asArray [
	^ storage keys
]

{ #category : 'converting' }
Set >> asSet [
	^ self class == Set ifTrue: [ self ] ifFalse: [ super asSet ]
]

{ #category : 'sets' }
Set >> union: aCollection [
	"(#(4 5) asSet union: #(5 6)) asArray >>> #(4 5 6)"
	^ self copy addAll: aCollection; yourself
]

{ #category : 'sets' }
Set >> intersection: aCollection [
	"(#(4 5) asSet intersection: #(5 6)) asArray >>> #(5)"
	^ self copyHolding: (aCollection asArray select: [ :each | self includes: each ])
]

{ #category : 'sets' }
Set >> difference: aCollection [
	"(#(4 5) asSet difference: #(5 6)) asArray >>> #(4)"
	^ self copy removeAllFoundIn: aCollection; yourself
]

{ #category : 'private' }
Set >> asSearchable [
	^ self
]
