Extension { #name : 'Dictionary' }

{ #category : 'plain data' }
Dictionary class >> newFromParts: parts [
	parts size odd ifTrue: [ self error: self name , ' takes a value after each key.' ].
	^ self newFromPairs: parts
]

{ #category : 'plain data' }
Dictionary >> dataParts [
	"{ #a -> #(1) } asDictionary dataParts >>> #(a (1))"
	^ Array streamContents: [ :out | self keysAndValuesDo: [ :key :value | out nextPut: key; nextPut: value ] ]
]
