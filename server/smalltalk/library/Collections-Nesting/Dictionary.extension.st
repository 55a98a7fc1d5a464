Extension { #name : 'Dictionary' }

{ #category : 'nested dictionaries' }
Dictionary >> at: key at: innerKey [
	"Dictionary new at: #core at: #port put: 22; at: #core at: #port >>> 22"
	^ (self at: key) at: innerKey
]

{ #category : 'nested dictionaries' }
Dictionary >> at: key at: innerKey ifAbsent: aBlock [
	"Dictionary new at: #core at: #port ifAbsent: [ #none ] >>> #none"
	^ self at: key ifPresent: [ :inner | inner at: innerKey ifAbsent: aBlock ] ifAbsent: aBlock
]

{ #category : 'nested dictionaries' }
Dictionary >> at: key at: innerKey put: value [
	"(OrderedDictionary new at: #core at: #port put: 22; at: #core) class >>> OrderedDictionary"
	^ (self at: key ifAbsentPut: [ self copyEmpty ]) at: innerKey put: value
]

{ #category : 'nested dictionaries' }
Dictionary >> at: key at: innerKey ifAbsentPut: aBlock [
	"Dictionary new at: #core at: #port ifAbsentPut: [ 22 ]; at: #core at: #port ifAbsentPut: [ 80 ] >>> 22"
	^ self at: key at: innerKey ifAbsent: [ self at: key at: innerKey put: aBlock value ]
]
