Extension { #name : 'WebHMIElement' }

{ #category : 'inspecting' }
WebHMIElement >> inspectorRecord [
	^ id ifNotNil: [ #element -> id ]
]

{ #category : 'inspecting' }
WebHMIElement >> inspectorFields [
	"The inspector shows my values live, and these beneath them."
	self isOnMap ifFalse: [ ^ super inspectorFields ].
	^ super inspectorFields , { #links -> self links. #neighbours -> self neighbours }
]
