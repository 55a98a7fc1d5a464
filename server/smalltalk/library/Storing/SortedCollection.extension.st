Extension { #name : 'SortedCollection' }

{ #category : 'private' }
SortedCollection >> storeEmptyOn: out [
	"(SortedCollection sortBlock: #>) storeString >>> '((SortedCollection sortBlock: #>))'"
	sortBlock ifNil: [ ^ super storeEmptyOn: out ].
	out nextPut: $(; nextPutAll: self className; nextPutAll: ' sortBlock: '; store: sortBlock; nextPut: $)
]
