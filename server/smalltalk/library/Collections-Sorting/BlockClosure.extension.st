Extension { #name : 'BlockClosure' }

{ #category : 'sorting' }
BlockClosure >> ascending [
	"A block of one argument names what to sort by. One of two is a collator: see SortFunction."
	"#(19 21) sorted: [ :each | each \\ 10 ] ascending >>> #(21 19)"
	^ self numArgs = 2 ifTrue: [ SortFunction collator: self ] ifFalse: [ SortFunction property: self ]
]

{ #category : 'sorting' }
BlockClosure >> descending [
	"#(4 5) sorted: [ :first :second | first - second ] descending >>> #(5 4)"
	^ self ascending reversed
]

{ #category : 'sorting' }
BlockClosure >> asSortFunction [
	"#(4 5) sorted: [ :each | each negated ] asSortFunction >>> #(5 4)"
	^ self ascending
]
