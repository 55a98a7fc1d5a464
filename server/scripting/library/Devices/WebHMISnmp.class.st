"
I read a device by SNMP v2c or v3, as its credentials say. My element is on while the agent answers, and its usage is the CPU load.

Make me with `host:port:credentials:`. `oid:property:` reads any OID as a property, `link:interface:` measures a link's load each way, and `switchOid:on:off:` lets the element be switched.

	(WebHMISnmp host: '127.0.10.1' port: 1161 credentials: #lab)
		oid: '1.3.6.1.2.1.1.3.0' property: #uptime scale: 0.01
"
Class {
	#name : #WebHMISnmp,
	#superclass : #WebHMISource,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMISnmp class >> driverName [
	^ 'snmp'
]

{ #category : 'instance creation' }
WebHMISnmp class >> host: aHost port: aPort credentials: aName [
	"((WebHMISnmp host: '127.0.0.1' port: 1161 credentials: #lab) settings at: #port) >>> 1161"
	^ self new host: aHost; port: aPort; credentials: aName
]

{ #category : 'instance creation' }
WebHMISnmp class >> host: aHost credentials: aName [
	"An agent on SNMP's usual port."
	"((WebHMISnmp host: '127.0.0.1' credentials: #lab) settings at: #port) >>> 161"
	^ self host: aHost port: 161 credentials: aName
]

{ #category : 'settings' }
WebHMISnmp >> host: aNameOrAddress [
	self setting: #host put: aNameOrAddress
]

{ #category : 'settings' }
WebHMISnmp >> port: aNumber [
	self setting: #port put: aNumber
]

{ #category : 'settings' }
WebHMISnmp >> credentials: aName [
	"The name under which an admin has stored a community, or a user and its keys."
	self setting: #credentials put: aName
]

{ #category : 'settings' }
WebHMISnmp >> cpu: aBoolean [
	"Whether the CPU load is read as the usage. It is, unless this is false."
	self setting: #cpu put: aBoolean
]

{ #category : 'readings' }
WebHMISnmp >> oid: aString property: aName [
	"Reads an OID, given in numbers, as a property, or as #usage or #state."
	self oid: aString property: aName scale: nil
]

{ #category : 'readings' }
WebHMISnmp >> oid: aString property: aName scale: aNumber [
	"Reads a number, or text that holds one, and multiplies it by the scale."
	self setting: #oids addRow: { #oid -> aString. #property -> aName. #scale -> aNumber }
]

{ #category : 'readings' }
WebHMISnmp >> link: aLink interface: aNameOrIndex [
	"Measures one of my element's links by an interface's counters. A name, unlike an index, survives a restart that renumbers the interfaces."
	| name |
	name := aNameOrIndex isNumber ifTrue: [ aNameOrIndex printString ] ifFalse: [ aNameOrIndex ].
	self setting: #links addRow: { #link -> aLink. #interface -> name }
]

{ #category : 'switching' }
WebHMISnmp >> switchOid: aString on: onInteger off: offInteger [
	"Switching my element sets this OID to one of two integers, and its state is read back from there."
	self switchOid: aString; onValue: onInteger; offValue: offInteger
]

{ #category : 'switching' }
WebHMISnmp >> switchOid: aString [
	"Switches with 1 for on and 2 for off, as ifAdminStatus does."
	self setting: #switchOid put: aString
]

{ #category : 'switching' }
WebHMISnmp >> onValue: anInteger [
	"The value that switches on, and that means on in an OID that is read as #state."
	self setting: #onValue put: anInteger
]

{ #category : 'switching' }
WebHMISnmp >> offValue: anInteger [
	"The value that switches off."
	self setting: #offValue put: anInteger
]
