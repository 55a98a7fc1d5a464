"
What a STONWriter gives to the block that writes an object's list or map.

Send it add: for each element of a list, or at:put: for each entry of a map.
"
Class {
	#name : 'STONPartsWriter',
	#superclass : 'Object',
	#instVars : [ 'writer', 'isInLine', 'isFirst' ],
	#package : 'STON'
}

{ #category : 'instance creation' }
STONPartsWriter class >> on: aWriter inLine: aBoolean [
	^ self basicNew setWriter: aWriter inLine: aBoolean
]

{ #category : 'writing' }
STONPartsWriter >> add: anObject [
	self separate.
	anObject stonOn: writer.
	^ anObject
]

{ #category : 'writing' }
STONPartsWriter >> at: key put: value [
	self separate.
	writer encodeKey: key value: value.
	^ value
]

{ #category : 'private' }
STONPartsWriter >> separate [
	isFirst ifTrue: [ isFirst := false ] ifFalse: [ writer comma: isInLine ]
]

{ #category : 'private' }
STONPartsWriter >> setWriter: aWriter inLine: aBoolean [
	writer := aWriter.
	isInLine := aBoolean.
	isFirst := true
]
