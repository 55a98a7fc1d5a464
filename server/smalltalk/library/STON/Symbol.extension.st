Extension { #name : 'Symbol' }

{ #category : 'ston' }
Symbol >> stonOn: writer [
	"STON toString: #at: >>> '#''at:'''"
	writer writeSymbol: self
]
