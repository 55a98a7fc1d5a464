Extension { #name : 'Collection' }

{ #category : 'printing' }
Collection >> printOn: aStream [
	"(Set with: 1) printString >>> 'a Set(1)'"
	self printNameOn: aStream.
	(CollectionPrinter on: aStream) enter: self during: [ :printer | self printElementsOn: printer ]
]

{ #category : 'printing' }
Collection >> printNameOn: aStream [
	"String streamContents: [ :out | #(4) printNameOn: out ] >>> 'an Array'"
	super printOn: aStream
]

{ #category : 'printing' }
Collection >> printElementsOn: aStream [
	"String streamContents: [ :out | #(4 $a) printElementsOn: out ] >>> '(4 $a)'"
	aStream nextPut: $(.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $)
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: aString [
	"String streamContents: [ :out | #(4 on) printOn: out delimiter: '; ' ] >>> '4; #on'"
	self do: [ :each | each printOn: aStream ] separatedBy: [ aStream nextPutAll: aString ]
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: aString last: lastString [
	"String streamContents: [ :out | #(4 5 on) printOn: out delimiter: ', ' last: ' or ' ] >>> '4, 5 or #on'"
	(self asArray collect: #printString) asStringOn: aStream delimiter: aString last: lastString
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: aString [
	"String streamContents: [ :out | #(4 on) asStringOn: out delimiter: '; ' ] >>> '4; on'"
	self asStringOn: aStream delimiter: aString last: aString
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: aString last: lastString [
	"String streamContents: [ :out | #(4 on) asStringOn: out delimiter: ', ' last: ' or ' ] >>> '4 or on'"
	| remaining |
	remaining := self size.
	self
		do: [ :each |
			aStream nextPutAll: each asString.
			remaining := remaining - 1 ]
		separatedBy: [ aStream nextPutAll: (remaining = 1 ifTrue: [ lastString ] ifFalse: [ aString ]) ]
]

{ #category : 'printing' }
Collection >> asCommaString [
	"#(1 'b' #c) asCommaString >>> '1, b, c'"
	^ ', ' join: self
]

{ #category : 'printing' }
Collection >> asCommaStringAnd [
	"#(tcp udp icmp) asCommaStringAnd >>> 'tcp, udp and icmp'"
	^ String streamContents: [ :stream | self asStringOn: stream delimiter: ', ' last: ' and ' ]
]
