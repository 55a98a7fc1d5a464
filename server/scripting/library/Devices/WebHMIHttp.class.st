"
I get a URL. My element is on while the answer has a good status, and its property `latency` is the time that the answer takes, in milliseconds.

Make me with `url:`. `status:` and `credentials:` are optional, `path:property:` reads from a JSON answer, and `onUrl:` with `offUrl:` lets the element be switched.

	(WebHMIHttp url: 'http://127.0.0.1:8080/status') path: 'cpu.load' property: #usage
"
Class {
	#name : #WebHMIHttp,
	#superclass : #WebHMISource,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIHttp class >> driverName [
	^ 'http'
]

{ #category : 'instance creation' }
WebHMIHttp class >> url: aUrl [
	"(WebHMIHttp url: 'http://127.0.0.1/') address >>> 'http://127.0.0.1/'"
	^ self new url: aUrl
]

{ #category : 'settings' }
WebHMIHttp >> url: aString [
	self setting: #url put: aString
]

{ #category : 'settings' }
WebHMIHttp >> status: aNumber [
	"The one status that means on. Without it, any from 200 to 399 does."
	self setting: #status put: aNumber
]

{ #category : 'settings' }
WebHMIHttp >> credentials: aName [
	"Of a user and password, or of a bearer token."
	self setting: #credentials put: aName
]

{ #category : 'settings' }
WebHMIHttp >> onUrl: aString [
	"Requested to switch on. It is on the same host and port as my url."
	self setting: #onUrl put: aString
]

{ #category : 'settings' }
WebHMIHttp >> offUrl: aString [
	"Requested to switch off."
	self setting: #offUrl put: aString
]

{ #category : 'settings' }
WebHMIHttp >> commandMethod: aString [
	"'POST', 'PUT' or 'GET'."
	self setting: #commandMethod put: aString
]

{ #category : 'settings' }
WebHMIHttp >> path: aPath property: aName [
	"Reads the value at a path such as 'fans[0].rpm' in the JSON answer, as #state, #usage or a property."
	self setting: #values addRow: { #path -> aPath. #property -> aName }
]
