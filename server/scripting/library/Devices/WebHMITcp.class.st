"
I watch a TCP port. My element is on while the port takes connections, and its property `latency` is the time that connecting takes, in milliseconds.

Make me with `host:port:`.

	WebHMITcp host: '127.0.0.1' port: 8080
"
Class {
	#name : #WebHMITcp,
	#superclass : #WebHMISource,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMITcp class >> driverName [
	^ 'tcp'
]

{ #category : 'instance creation' }
WebHMITcp class >> host: aHost port: aPort [
	"((WebHMITcp host: '127.0.0.1' port: 22) settings at: #host) >>> '127.0.0.1'"
	^ self new host: aHost; port: aPort
]

{ #category : 'settings' }
WebHMITcp >> host: aNameOrAddress [
	self setting: #host put: aNameOrAddress
]

{ #category : 'settings' }
WebHMITcp >> port: aNumber [
	self setting: #port put: aNumber
]
