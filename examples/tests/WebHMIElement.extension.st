Extension { #name : 'WebHMIElement' }

{ #category : 'testing' }
WebHMIElement >> isCutOff [
	"Whether no neighbour is switched on."
	^ self neighbours noneSatisfy: #isOn
]
