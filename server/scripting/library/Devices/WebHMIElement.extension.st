Extension { #name : 'WebHMIElement' }

{ #category : 'devices' }
WebHMIElement >> bindTo: aSource [
	"Polls at the driver's usual period, or at the one that the source was bound with before."
	self bindTo: aSource every: ((aSource isKindOf: WebHMISource) ifTrue: [ aSource period ])
]

{ #category : 'devices' }
WebHMIElement >> bindTo: aSource every: aDuration [
	"Takes readings from a device from now on. It replaces a source of the same driver and address, and joins any others."
	<primitive: 'binding.add'>
]

{ #category : 'devices' }
WebHMIElement >> unbind [
	"Removes all my sources. I keep my last values."
	<primitive: 'binding.removeAll'>
]

{ #category : 'devices' }
WebHMIElement >> unbindFrom: aSource [
	"Removes my source of the same driver and address."
	<primitive: 'binding.remove'>
]

{ #category : 'devices' }
WebHMIElement >> sources [
	"Copies, in the order in which they were bound."
	^ self sourceRecords collect: [ :each | WebHMISource fromRecord: each ]
]

{ #category : 'devices' }
WebHMIElement >> isBound [
	"(WebHMIElement createElement: 'example-unbound' withType: WebHMIElementType router) isBound >>> false"
	<primitive: 'binding.exists'>
]

{ #category : 'devices' }
WebHMIElement >> isStale [
	"Whether any of my readings is stale, or has yet to come."
	<primitive: 'health.isStale'>
]

{ #category : 'devices' }
WebHMIElement >> qualityOf: aName [
	"#good, #waiting or #stale, for #state, #usage or a property. nil if no source gives it."
	<primitive: 'health.quality'>
]

{ #category : 'devices' }
WebHMIElement >> timeOf: aName [
	"The DateAndTime at which that reading last came, or nil."
	^ (self millisecondsOf: aName) ifNotNil: [ :count | DateAndTime fromUnixTime: count / 1000 ]
]

{ #category : 'devices' }
WebHMIElement >> pendingState [
	"The state that my device was told to take and has not confirmed, or nil."
	<primitive: 'health.pending'>
]

{ #category : 'devices' }
WebHMIElement >> problem [
	"Why readings do not come or the last command failed, or nil."
	<primitive: 'health.problem'>
]

{ #category : 'private' }
WebHMIElement >> sourceRecords [
	<primitive: 'binding.sources'>
]

{ #category : 'private' }
WebHMIElement >> millisecondsOf: aName [
	<primitive: 'health.time'>
]
