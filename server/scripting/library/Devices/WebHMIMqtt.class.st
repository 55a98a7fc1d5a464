"
I listen to an MQTT topic, and give its payload as my element's `#state`, `#usage` or any other property. A retained message shows its value, but as stale: only a new message is proof of life.

Make me with `url:topic:property:`. `path:` picks a value out of JSON, `scale:` and `offset:` convert it, `credentials:` signs in, `commandTopic:` lets my element be switched, and `writeTopic:` makes my property a set point.

	(WebHMIMqtt url: 'mqtt://127.0.0.1:1883' topic: 'plug/1' property: #state)
		path: 'relays[0].output';
		commandTopic: 'plug/1/set' on: 'ON' off: 'OFF'
"
Class {
	#name : #WebHMIMqtt,
	#superclass : #WebHMISource,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIMqtt class >> driverName [
	^ 'mqtt'
]

{ #category : 'instance creation' }
WebHMIMqtt class >> url: aUrl topic: aTopic property: aName [
	"((WebHMIMqtt url: 'mqtt://127.0.0.1' topic: 'load' property: #usage) settings at: #topic) >>> 'load'"
	^ self new url: aUrl; topic: aTopic; property: aName
]

{ #category : 'settings' }
WebHMIMqtt >> url: aString [
	"The broker: mqtt://host:port, or mqtts:// for TLS."
	self setting: #url put: aString
]

{ #category : 'settings' }
WebHMIMqtt >> topic: aString [
	"It may hold the wildcards + and #. The latest message of any matching topic counts."
	self setting: #topic put: aString
]

{ #category : 'settings' }
WebHMIMqtt >> property: aName [
	"#state, #usage or the name of any other property."
	self setting: #property put: aName
]

{ #category : 'settings' }
WebHMIMqtt >> path: aString [
	"Where the value is in a JSON payload, such as 'sensors[0].load'."
	self setting: #path put: aString
]

{ #category : 'settings' }
WebHMIMqtt >> credentials: aName [
	"The name of a user and password that an admin has stored."
	self setting: #credentials put: aName
]

{ #category : 'settings' }
WebHMIMqtt >> scale: aNumber [
	"Multiplies the value, which must then be a number."
	self setting: #scale put: aNumber
]

{ #category : 'settings' }
WebHMIMqtt >> offset: aNumber [
	"Is added after scaling."
	self setting: #offset put: aNumber
]

{ #category : 'settings' }
WebHMIMqtt >> on: onString off: offString [
	"The payloads that mean on and off, in place of on, true, 1 and off, false, 0."
	self onPayload: onString; offPayload: offString
]

{ #category : 'settings' }
WebHMIMqtt >> onPayload: aString [
	"The payload that means on."
	self setting: #onPayload put: aString
]

{ #category : 'settings' }
WebHMIMqtt >> offPayload: aString [
	"The payload that means off."
	self setting: #offPayload put: aString
]

{ #category : 'commands' }
WebHMIMqtt >> commandTopic: aString [
	"Where switching my element publishes. A new message with the state confirms it."
	self setting: #commandTopic put: aString
]

{ #category : 'commands' }
WebHMIMqtt >> commandTopic: aString on: onString off: offString [
	"Where switching my element publishes, and what."
	self commandTopic: aString; commandOn: onString; commandOff: offString
]

{ #category : 'commands' }
WebHMIMqtt >> commandOn: aString [
	"What switching on publishes: unless given, the payload for on, or 'ON'."
	self setting: #commandOn put: aString
]

{ #category : 'commands' }
WebHMIMqtt >> commandOff: aString [
	"What switching off publishes: unless given, the payload for off, or 'OFF'."
	self setting: #commandOff put: aString
]

{ #category : 'set points' }
WebHMIMqtt >> writeTopic: aString [
	"Where at:put: publishes a value for my property. A new message with that value confirms it."
	self setting: #writeTopic put: aString
]

{ #category : 'set points' }
WebHMIMqtt >> writePayload: aString [
	"What is published, with {value} standing for the value as JSON; unless given, the bare value."
	self setting: #writePayload put: aString
]

{ #category : 'set points' }
WebHMIMqtt >> min: aNumber [
	"The least value that may be written, in the reading's units."
	self setting: #min put: aNumber
]

{ #category : 'set points' }
WebHMIMqtt >> max: aNumber [
	"The greatest value that may be written, in the reading's units."
	self setting: #max put: aNumber
]
