Extension { #name : 'Time' }

{ #category : 'ston' }
Time >> stonOn: writer [
	"STON toString: Time noon >>> 'Time[''12:00:00'']'"
	writer writeObject: self listSingleton: self dataParts first
]
