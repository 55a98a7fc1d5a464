Extension { #name : 'Collection' }

{ #category : 'ston' }
Collection class >> fromSton: reader [
	^ self newFromParts: reader parseElements
]

{ #category : 'ston' }
Collection >> stonOn: writer [
	"STON toString: #(1 2) asOrderedCollection >>> 'OrderedCollection[1,2]'"
	writer writeObject: self do: [ writer encodeList: self dataParts ]
]
