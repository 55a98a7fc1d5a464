Extension { #name : 'SmalltalkImage' }

{ #category : 'sessions' }
SmalltalkImage >> snapshot: save andQuit: quit [
	"Saves the image, quits, or both, once this script has committed."
	SessionManager default snapshot: save andQuit: quit
]

{ #category : 'sessions' }
SmalltalkImage >> saveSession [
	self snapshot: true andQuit: false
]

{ #category : 'sessions' }
SmalltalkImage >> session [
	^ SessionManager default currentSession
]
