"
I am one stage of a start-up, such as 'Network' or 'User'. Get me from SessionManager, which explains the order, and send me `register:` or `register:atPriority:`.
"
Class {
	#name : #SessionCategory,
	#superclass : #Object,
	#instVars : [ 'name' ],
	#package : 'Sessions'
}

{ #category : 'instance creation' }
SessionCategory class >> named: aString [
	^ self new setName: aString
]

{ #category : 'accessing' }
SessionCategory class >> defaultPriority [
	^ 100
]

{ #category : 'accessing' }
SessionCategory >> name [
	^ name copy
]

{ #category : 'accessing' }
SessionCategory >> defaultPriority [
	^ self class defaultPriority
]

{ #category : 'accessing' }
SessionCategory >> prioritizedList [
	"My handlers, in starting order."
	| manager |
	manager := SessionManager default.
	^ (manager places select: [ :each | (each at: #category) = name ]) collect: [ :each | manager handlerAt: each ]
]

{ #category : 'registering' }
SessionCategory >> register: aHandler [
	self register: aHandler atPriority: self defaultPriority
]

{ #category : 'registering' }
SessionCategory >> register: aHandler atPriority: anInteger [
	SessionManager default register: aHandler inCategory: self atPriority: anInteger
]

{ #category : 'printing' }
SessionCategory >> printOn: aStream [
	aStream << 'a SessionCategory(' << name << ')'
]

{ #category : 'private' }
SessionCategory >> setName: aString [
	name := aString
]
