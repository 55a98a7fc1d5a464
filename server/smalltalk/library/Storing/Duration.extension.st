Extension { #name : 'Duration' }

{ #category : 'storing' }
Duration >> storeOn: aStream [
	"2 minutes storeString >>> '(Duration seconds: 120 nanoSeconds: 0)'"
	self storeOn: aStream ifLibrary: [ :out |
		out nextPutAll: 'Duration seconds: '; store: (self dataSlotAt: #seconds).
		out nextPutAll: ' nanoSeconds: '; store: (self dataSlotAt: #nanos) ]
]
