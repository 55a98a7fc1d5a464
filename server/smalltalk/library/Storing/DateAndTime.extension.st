Extension { #name : 'DateAndTime' }

{ #category : 'storing' }
DateAndTime >> storeOn: aStream [
	"DateAndTime unixEpoch storeString >>> '(''1970-01-01T00:00:00+00:00'' asDateAndTime)'"
	self storeOn: aStream ifLibrary: [ :out | out store: self dataParts first; nextPutAll: ' asDateAndTime' ]
]
