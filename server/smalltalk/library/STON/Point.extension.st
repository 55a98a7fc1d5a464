Extension { #name : 'Point' }

{ #category : 'ston' }
Point >> stonOn: writer [
	"STON toString: 4 @ 5 >>> 'Point[4,5]'"
	self class userSlotNames ifNotEmpty: [ ^ super stonOn: writer ].
	writer writeObject: self streamShortList: [ :list | list add: x; add: y ]
]
