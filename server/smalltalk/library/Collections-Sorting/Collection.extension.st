Extension { #name : 'Collection' }

{ #category : 'sorting' }
Collection >> sorted [
	"#(3 1 2) sorted >>> #(1 2 3)"
	^ self sorted: nil
]

{ #category : 'sorting' }
Collection >> sorted: sortBlock [
	"The block says whether its first argument comes first. A SortFunction will do too, and nil means <=."
	"#(4 6 5) asSet sorted: #> >>> #(6 5 4)"
	^ self asNewArray sort: sortBlock
]
