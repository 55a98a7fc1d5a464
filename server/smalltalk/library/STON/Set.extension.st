Extension { #name : 'Set' }

{ #category : 'ston' }
Set class >> fromSton: reader [
	"STON fromString: 'Set[1,1]' >>> (Set with: 1)"
	^ reader fill: self new with: reader parseElements
]
