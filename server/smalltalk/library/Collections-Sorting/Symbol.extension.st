Extension { #name : 'Symbol' }

{ #category : 'sorting' }
Symbol >> ascending [
	"#(down up) sorted: #size ascending >>> #(up down)"
	^ SortFunction property: self
]

{ #category : 'sorting' }
Symbol >> descending [
	"#(up down) sorted: #size descending >>> #(down up)"
	^ self ascending reversed
]

{ #category : 'sorting' }
Symbol >> asSortFunction [
	"#(down up) sorted: #size asSortFunction >>> #(up down)"
	^ self ascending
]
