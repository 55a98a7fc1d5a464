Extension { #name : 'Time' }

{ #category : 'storing' }
Time >> storeOn: aStream [
	"Time noon storeString >>> '(''12:00:00'' asTime)'"
	self storeOn: aStream ifLibrary: [ :out | out store: self dataParts first; nextPutAll: ' asTime' ]
]
