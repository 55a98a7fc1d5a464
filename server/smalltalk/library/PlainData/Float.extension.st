Extension { #name : 'Float' }

{ #category : 'plain data' }
Float class >> newFromParts: parts [
	"Float newFromParts: #(infinity) >>> Float infinity"
	| name |
	name := self onlyPartOf: parts is: Symbol.
	name == #nan ifTrue: [ ^ self nan ].
	name == #infinity ifTrue: [ ^ self infinity ].
	name == #negativeInfinity ifTrue: [ ^ self infinity negated ].
	^ self error: 'Expected #nan, #infinity or #negativeInfinity, but got ' , name shortPrintString , '.'
]

{ #category : 'plain data' }
Float >> dataParts [
	"Only a float that has no literal is taken apart."
	self isNaN ifTrue: [ ^ { #nan } ].
	^ { self > 0 ifTrue: [ #infinity ] ifFalse: [ #negativeInfinity ] }
]
