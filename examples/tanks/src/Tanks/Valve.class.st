"
I let water through while I am open, which is while my element is on.

Send me `open` and `close`, or switch me on the map.
"
Class {
	#name : 'Valve',
	#superclass : 'PlantPart',
	#category : 'Tanks',
	#package : 'Tanks'
}

{ #category : 'accessing' }
Valve class >> elementType [
	^ WebHMIElementType valve
]

{ #category : 'operating' }
Valve >> close [
	element state: #off
]

{ #category : 'flowing' }
Valve >> flow [
	"In percent of a tank for each step."
	^ element isOn ifTrue: [ 2 ] ifFalse: [ 0 ]
]

{ #category : 'operating' }
Valve >> open [
	element state: #on
]
