"
I move water from one tank to another while my element is on.

My interlock stops me before I run dry or flood a tank, and `tripReason` then says why. I stay off until someone sends `start` or switches me on.
"
Class {
	#name : 'Pump',
	#superclass : 'PlantPart',
	#category : 'Tanks',
	#package : 'Tanks'
}

{ #category : 'accessing' }
Pump class >> elementType [
	^ WebHMIElementType pump
]

{ #category : 'flowing' }
Pump >> flow [
	"In percent of a tank for each step."
	^ 5
]

{ #category : 'testing' }
Pump >> isRunning [
	^ element isOn
]

{ #category : 'flowing' }
Pump >> pumpFrom: source to: target [
	self isRunning ifFalse: [ ^ self ].
	source isLow ifTrue: [ ^ self trip: source element elName , ' is low' ].
	target isHigh ifTrue: [ ^ self trip: target element elName , ' is high' ].
	self tripReason ifNotNil: [ element removeKey: #trip ].
	target fill: (source drain: self flow)
]

{ #category : 'operating' }
Pump >> start [
	element state: #on
]

{ #category : 'operating' }
Pump >> stop [
	element state: #off
]

{ #category : 'interlock' }
Pump >> trip: aReason [
	self stop.
	element at: #trip put: aReason.
	WebHMIServer emitEvent: element elName , ' tripped: ' , aReason
]

{ #category : 'interlock' }
Pump >> tripReason [
	"Why the interlock last stopped me, or nil if I have pumped since."
	^ element at: #trip ifAbsent: [ nil ]
]
