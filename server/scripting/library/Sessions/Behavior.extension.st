Extension { #name : 'Behavior' }

{ #category : 'sessions' }
Behavior >> startUp: isBooting [
	"Sent to a class that is registered with SessionManager. The argument is false after a plain save."
	self startUp
]

{ #category : 'sessions' }
Behavior >> startUp [
	"For a class that does the same after a boot and after a save."
]

{ #category : 'sessions' }
Behavior >> shutDown: isQuitting [
	"Sent to a class that is registered with SessionManager. The argument is false before a plain save."
	self shutDown
]

{ #category : 'sessions' }
Behavior >> shutDown [
	"For a class that does the same before a quit and before a save."
]
