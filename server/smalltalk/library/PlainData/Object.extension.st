Extension { #name : 'Object' }

{ #category : 'plain data' }
Object >> dataSlotAt: name [
	^ self instVarNamed: name
]

{ #category : 'plain data' }
Object >> dataParts [
	"What the receiver is made of, in order: its slots, unless its class knows a plainer way."
	"(1 to: 9 by: 2) dataParts >>> #(1 9 2)"
	^ self dataSlotValues
]

{ #category : 'plain data' }
Object >> dataSlotValues [
	^ self class dataSlotNames collect: [ :name | self dataSlotAt: name ]
]
