"
What all streams have in common. One that can be written to defines nextPut: and isText.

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
	"Answers the argument."
	^ self subclassResponsibility
]

{ #category : 'writing' }
Stream >> nextPutAll: aCollection [
	"Answers the argument."
	(self checkedElements: aCollection) do: [ :each | self nextPut: each ].
	^ aCollection
]

{ #category : 'writing' }
Stream >> print: anObject [
	"String streamContents: [ :stream | stream print: #on ] >>> '#on'"
	"Array streamContents: [ :stream | stream print: 12 ] >>> #($1 $2)"
	self isText ifTrue: [ anObject printOn: self ] ifFalse: [ self nextPutAll: anObject printString ]
]

{ #category : 'writing' }
Stream >> << anObject [
	"String streamContents: [ :stream | stream << #on << $: << 42 << #(1 'a') ] >>> 'on:421a'"
	anObject putOn: self
]

{ #category : 'writing' }
Stream >> write: anObject [
	"Array streamContents: [ :stream | stream write: 1; write: #(2 3) ] >>> #(1 2 3)"
	self << anObject
]

{ #category : 'writing' }
Stream >> display: anObject [
	"String streamContents: [ :stream | stream display: 'on'; display: #(1) ] >>> 'on#(1)'"
	self nextPutAll: anObject displayString
]

{ #category : 'writing' }
Stream >> store: anObject [
	anObject storeOn: self
]

{ #category : 'writing' }
Stream >> next: count put: anObject [
	"String streamContents: [ :stream | stream next: 3 put: $= ] >>> '==='"
	count timesRepeat: [ self nextPut: anObject ].
	^ anObject
]

{ #category : 'writing' }
Stream >> next: count putAll: aSequence [
	"String streamContents: [ :stream | stream next: 2 putAll: 'pump' ] >>> 'pu'"
	^ self next: count putAll: aSequence startingAt: 1
]

{ #category : 'writing' }
Stream >> next: count putAll: aSequence startingAt: start [
	"String streamContents: [ :stream | stream next: 2 putAll: '😀pump' startingAt: 3 ] >>> 'um'"
	self nextPutAll: (aSequence copyFrom: start to: start + count - 1).
	^ aSequence
]

{ #category : 'writing' }
Stream >> flush [
	"Nothing is held back, so there is nothing to do."
]

{ #category : 'writing' }
Stream >> close [
	"Nothing is held open, so there is nothing to do."
]

{ #category : 'layout' }
Stream >> space [
	"String streamContents: #space >>> ' '"
	self nextPut: Character space
]

{ #category : 'layout' }
Stream >> space: count [
	"String streamContents: [ :stream | stream space: 2 ] >>> '  '"
	self next: count put: Character space
]

{ #category : 'layout' }
Stream >> tab [
	"String streamContents: #tab >>> String tab"
	self nextPut: Character tab
]

{ #category : 'layout' }
Stream >> tab: count [
	"String streamContents: [ :stream | stream tab: 2 ] >>> (String tab repeat: 2)"
	self next: count put: Character tab
]

{ #category : 'layout' }
Stream >> cr [
	"String streamContents: #cr >>> String cr"
	self nextPut: Character cr
]

{ #category : 'layout' }
Stream >> lf [
	"String streamContents: #lf >>> String lf"
	self nextPut: Character lf
]

{ #category : 'layout' }
Stream >> crlf [
	"String streamContents: #crlf >>> String crlf"
	self nextPutAll: String crlf
]

{ #category : 'layout' }
Stream >> crtab [
	"String streamContents: #crtab >>> (String cr , String tab)"
	self crtab: 1
]

{ #category : 'layout' }
Stream >> crtab: count [
	self cr; tab: count
]

{ #category : 'testing' }
Stream >> isText [
	"Whether the elements are characters."
	^ self subclassResponsibility
]

{ #category : 'testing' }
Stream >> isStream [
	"'' readStream isStream >>> true"
	^ true
]

{ #category : 'private' }
Stream >> checkedElements: anObject [
	anObject isCollection ifTrue: [ ^ anObject ].
	^ self error: 'nextPutAll: takes a collection, not ' , anObject shortPrintString , '. Use print: or <<.'
]
