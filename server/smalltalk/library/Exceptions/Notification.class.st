"
News for any handler that cares. Unhandled, signal answers nil and the script goes on.
"
Class {
	#name : 'Notification',
	#superclass : 'Exception',
	#package : 'Exceptions'
}

{ #category : 'signalling' }
Notification >> defaultAction [
	"Notification signal: 'Done' >>> nil"
	^ nil
]
