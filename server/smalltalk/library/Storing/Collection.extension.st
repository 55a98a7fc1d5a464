Extension { #name : 'Collection' }

{ #category : 'storing' }
Collection >> storeOn: aStream [
	"#(1 2) asOrderedCollection storeString >>> '((OrderedCollection new) add: 1; add: 2; yourself)'"
	PlainData checkInstancesOf: self class.
	self storeOn: aStream parts: [ :out |
		self storeEmptyOn: out.
		self storeElementsOn: out ]
]

{ #category : 'private' }
Collection >> storeEmptyOn: out [
	out nextPut: $(; nextPutAll: self className; nextPutAll: ' new)'
]

{ #category : 'private' }
Collection >> storeElementsOn: out [
	out cascade: self each: [ :each | out nextPutAll: 'add: '; store: each ]
]
