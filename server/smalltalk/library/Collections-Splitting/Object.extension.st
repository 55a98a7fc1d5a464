Extension { #name : 'Object' }

{ #category : 'splitting' }
Object >> split: aSequence [
	"The pieces between the places where the receiver occurs. Empty pieces are kept."
	"(0 split: #(4 0 0 5 6)) asArray >>> #(#(4) #() #(5 6))"
	^ aSequence splitOn: self
]

{ #category : 'splitting' }
Object >> split: aSequence do: aBlock [
	"Array streamContents: [ :out | $. split: '10.0' do: [ :piece | out nextPut: piece ] ] >>> #('10' '0')"
	self split: aSequence indicesDo: [ :start :stop | aBlock value: (aSequence copyFrom: start to: stop) ]
]

{ #category : 'splitting' }
Object >> split: aSequence indicesDo: aBlock [
	"Gives the block the first and the last index of each piece."
	"Array streamContents: [ :out | $. split: '10.0' indicesDo: [ :a :b | out << a << b ] ] >>> #(1 2 4 4)"
	[ :each | each = self ] split: aSequence indicesDo: aBlock
]

{ #category : 'joining' }
Object >> join: aCollection [
	"0 join: #(#(4 5) 6) >>> #(4 5 0 6)"
	^ { self } join: aCollection
]
