Extension { #name : 'Dictionary' }

{ #category : 'private' }
Dictionary >> storeElementsOn: out [
	"{ #a -> 1 } asDictionary storeString >>> '((Dictionary new) add: (#a->1); yourself)'"
	out cascade: self associations each: [ :each | out nextPutAll: 'add: '; store: each ]
]
