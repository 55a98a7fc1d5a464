Extension { #name : 'OrderedStorage' }

{ #category : 'private' }
OrderedStorage >> copyPartsUsing: copies [
	"| a | a := OrderedCollection with: { 1 }. a deepCopy first at: 1 put: 2. a first >>> #(1)"
	1 to: self size do: [ :index | self at: index put: ((self at: index) deepCopyUsing: copies) ]
]
