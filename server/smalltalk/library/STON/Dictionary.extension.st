Extension { #name : 'Dictionary' }

{ #category : 'ston' }
Dictionary class >> fromSton: reader [
	| made |
	made := self new.
	^ reader parseMapInto: made with: [ :key :value | made at: key put: value ]
]

{ #category : 'ston' }
Dictionary >> stonOn: writer [
	"STON toString: { 1 -> 2 } asOrderedDictionary >>> 'OrderedDictionary{1:2}'"
	(self class == Dictionary or: [ writer jsonMode ])
		ifTrue: [ writer writeMap: self ]
		ifFalse: [ writer writeObject: self do: [ writer encodeMap: self ] ]
]
