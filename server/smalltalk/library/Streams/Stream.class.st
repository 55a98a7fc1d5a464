"
What everything that can be written to has in common. A subclass defines nextPut:, nextPutAll: and isText.

Write an element with nextPut:, several with nextPutAll:, a printString with print:, and anything with <<,
which chains. Lay text out with space, tab and cr.
"
Class {
	#name : 'Stream',
	#superclass : 'Object',
	#package : 'Streams'
}

{ #category : 'writing' }
Stream >> nextPut: anObject [
	^ self subclassResponsibility
]

{ #category : 'writing' }
Stream >> nextPutAll: aCollection [
	^ self subclassResponsibility
]

{ #category : 'writing' }
Stream >> print: anObject [
	"String streamContents: [ :stream | stream print: #on ] >>> '#on'"
	anObject printOn: self
]

{ #category : 'writing' }
Stream >> << anObject [
	"String streamContents: [ :stream | stream << #on << $: << 42 << #(1 'a') ] >>> 'on:421a'"
	anObject putOn: self
]

{ #category : 'writing' }
Stream >> write: anObject [
	self << anObject
]

{ #category : 'writing' }
Stream >> display: anObject [
	self nextPutAll: anObject displayString
]

{ #category : 'writing' }
Stream >> next: count put: anObject [
	count timesRepeat: [ self nextPut: anObject ].
	^ anObject
]

{ #category : 'writing' }
Stream >> flush [
	"Nothing is held back, so there is nothing to do."
]

{ #category : 'layout' }
Stream >> space [
	self nextPut: Character space
]

{ #category : 'layout' }
Stream >> tab [
	self nextPut: Character tab
]

{ #category : 'layout' }
Stream >> cr [
	self nextPut: Character cr
]

{ #category : 'layout' }
Stream >> lf [
	self nextPut: Character lf
]

{ #category : 'testing' }
Stream >> isText [
	"Whether the elements are characters."
	^ self subclassResponsibility
]
