Extension { #name : 'Array' }

{ #category : 'private' }
Array >> copyPartsUsing: copies [
	1 to: self size do: [ :index | self at: index put: ((self at: index) deepCopyUsing: copies) ]
]
