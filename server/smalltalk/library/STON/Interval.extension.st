Extension { #name : 'Interval' }

{ #category : 'ston' }
Interval class >> fromSton: reader [
	^ self newFromSlots: reader parseSlots
]

{ #category : 'ston' }
Interval >> stonOn: writer [
	"STON toString: (1 to: 5) >>> 'Interval{#start:1,#stop:5,#step:1}'"
	writer writeObject: self
]
