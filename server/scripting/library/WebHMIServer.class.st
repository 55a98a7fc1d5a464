"
I stand for the running server. Ask my class for its `clients`, tell them all something with `emitEvent:`, or open a further port with `startServerOnPort:`. Nothing goes out until the script has committed.

	WebHMIServer emitEvent: 'Maintenance starts at noon'
"
Class {
	#name : #WebHMIServer,
	#superclass : #Object,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIServer class >> clients [
	"Those that were connected by WebSocket when the script began."
	<primitive: 'server.clients'>
]

{ #category : 'announcing' }
WebHMIServer class >> emitEvent: anObject [
	"Pages show the text as a notice."
	self emitText: anObject asString
]

{ #category : 'listening' }
WebHMIServer class >> startServerOnPort: aPort [
	"Also listens there, on the configured host, until the server stops."
	<primitive: 'server.listen'>
]

{ #category : 'private' }
WebHMIServer class >> emitText: aString [
	<primitive: 'server.notice'>
]
