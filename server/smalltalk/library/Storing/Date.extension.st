Extension { #name : 'Date' }

{ #category : 'storing' }
Date >> storeOn: aStream [
	"'9 March 2031' asDate storeString >>> '(''2031-03-09'' asDate)'"
	self storeOn: aStream ifLibrary: [ :out | out store: self dataParts first; nextPutAll: ' asDate' ]
]
