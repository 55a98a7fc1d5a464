Extension { #name : 'WebHMILink' }

{ #category : 'devices' }
WebHMILink >> isStale [
	"Whether a device measures me, and my usage is stale or has yet to come."
	<primitive: 'health.linkIsStale'>
]

{ #category : 'devices' }
WebHMILink >> problem [
	"Why my usage does not come, or nil."
	<primitive: 'health.linkProblem'>
]
