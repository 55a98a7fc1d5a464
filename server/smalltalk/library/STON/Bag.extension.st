Extension { #name : 'Bag' }

{ #category : 'ston' }
Bag class >> fromSton: reader [
	"STON fromString: 'Bag{7:2}' >>> #(7 7) asBag"
	| made |
	made := self new.
	reader isAtMap ifFalse: [ ^ reader fill: made with: reader parseElements ].
	^ reader parseMapInto: made with: [ :element :count | made add: element withCheckedOccurrences: count ]
]

{ #category : 'ston' }
Bag >> stonOn: writer [
	"STON toString: #(a b a) asBag >>> 'Bag{#a:2,#b:1}'"
	self isEmpty ifTrue: [ ^ writer writeObject: self do: [ writer encodeMap: Dictionary new ] ].
	writer writeObject: self streamMap: [ :map | self dataParts pairsDo: [ :element :count | map at: element put: count ] ]
]
