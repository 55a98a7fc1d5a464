Extension { #name : 'Array' }

{ #category : 'ston' }
Array >> stonOn: writer [
	"STON toString: (Array new: 2 withAll: #(1)) >>> '[[1],@2]'"
	writer writeList: self
]
