Extension { #name : 'Boolean' }

{ #category : 'sorting' }
Boolean >> threeWayCompareTo: aBoolean [
	"#(4 5 6) sorted: #even ascending >>> #(5 4 6)"
	^ self asBit - aBoolean asBit
]
