Extension { #name : 'Interval' }

{ #category : 'storing' }
Interval >> storeOn: aStream [
	"(9 to: 1 by: -2) storeString >>> '(9 to: 1 by: -2)'"
	self storeOn: aStream ifLibrary: [ :out |
		out store: start; nextPutAll: ' to: '; store: stop.
		step == 1 ifFalse: [ out nextPutAll: ' by: '; store: step ] ]
]
