Extension { #name : 'WebHMILink' }

{ #category : 'inspecting' }
WebHMILink >> inspectorRecord [
	^ id ifNotNil: [ #link -> id ]
]
