Extension { #name : 'Date' }

{ #category : 'ston' }
Date >> stonOn: writer [
	"STON toString: '9 March 2031' asDate >>> 'Date[''2031-03-09Z'']'"
	writer writeObject: self listSingleton: self yyyymmdd , 'Z'
]
