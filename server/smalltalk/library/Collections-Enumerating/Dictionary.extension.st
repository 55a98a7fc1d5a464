Extension { #name : 'Dictionary' }

{ #category : 'enumerating' }
Dictionary >> keysDo: aBlock [
	"Array streamContents: [ :out | { 4 -> 5 } asDictionary keysDo: [ :key | out << key ] ] >>> #(4)"
	self keys do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> valuesDo: aBlock [
	"Array streamContents: [ :out | { 4 -> 5 } asDictionary valuesDo: [ :value | out << value ] ] >>> #(5)"
	self do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> associationsDo: aBlock [
	"String streamContents: [ :out | { 4 -> 5 } asDictionary associationsDo: [ :a | out << a ] ] >>> '4->5'"
	self associations do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> keysAndValuesDo: aBlock [
	"Array streamContents: [ :out | { 4 -> 5 } asDictionary keysAndValuesDo: [ :a :b | out << b ] ] >>> #(5)"
	self keys with: self values do: aBlock
]

{ #category : 'collecting' }
Dictionary >> collect: aBlock [
	"({ #a -> 1 } asDictionary collect: #negated) at: #a >>> -1"
	^ self species newFromKeys: self keys andValues: (self values collect: aBlock)
]

{ #category : 'collecting' }
Dictionary >> collect: aBlock as: aClass [
	"Another kind of dictionary gets the keys too."
	"({ #a -> 4 } asDictionary collect: #squared as: OrderedDictionary) at: #a >>> 16"
	^ aClass withAll: (self collect: aBlock)
]

{ #category : 'selecting' }
Dictionary >> select: aBlock [
	"({ #a -> 1. #b -> 2 } asDictionary select: #even) keys >>> #(b)"
	^ self associationsSelect: [ :each | aBlock value: each value ]
]

{ #category : 'selecting' }
Dictionary >> associationsSelect: aBlock [
	"({ #a -> 4. #b -> 5 } asDictionary associationsSelect: [ :each | each key = #b ]) values >>> #(5)"
	^ self species withAll: (self associations select: aBlock)
]
