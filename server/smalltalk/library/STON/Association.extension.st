Extension { #name : 'Association' }

{ #category : 'ston' }
Association >> stonOn: writer [
	"STON toString: #a -> 1 >>> '#a:1'"
	self class == Association ifTrue: [ writer writeAssociation: self ] ifFalse: [ super stonOn: writer ]
]
