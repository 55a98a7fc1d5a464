"
I ping a host with the system's own program. My element is on while the host answers, and its property `latency` is the round trip in milliseconds.

Make me with `host:`.

	WebHMIPing host: '127.0.0.1'
"
Class {
	#name : #WebHMIPing,
	#superclass : #WebHMISource,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIPing class >> driverName [
	^ 'ping'
]

{ #category : 'instance creation' }
WebHMIPing class >> host: aHost [
	"(WebHMIPing host: '127.0.0.1') address >>> '127.0.0.1'"
	^ self new host: aHost
]

{ #category : 'settings' }
WebHMIPing >> host: aNameOrAddress [
	self setting: #host put: aNameOrAddress
]
