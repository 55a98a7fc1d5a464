Extension { #name : 'DateAndTime' }

{ #category : 'ston' }
DateAndTime >> stonOn: writer [
	"STON toString: DateAndTime unixEpoch >>> 'DateAndTime[''1970-01-01T00:00:00+00:00'']'"
	writer writeObject: self listSingleton: self dataParts first
]
