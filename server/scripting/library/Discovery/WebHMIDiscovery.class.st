"
I sweep a range of IPv4 addresses, and put what answers on the map: named, typed, linked by LLDP, laid out and bound. I never contact an address outside the range, and a second run adds only what is new.

Make me with `range:`. Set `ports:`, `credentials:`, `snmpPort:`, `reverseNames:`, `rate:`, `timeout:` or `every:`, then `start` me. Every page shows the progress, and `cancel` stops it.

	(WebHMIDiscovery range: '127.0.0.0/28') ports: #(22 80 443); addressCount

This example only counts: send `start` in place of `addressCount` to sweep. Without `credentials:` I ask nothing by SNMP, and so find no links.
"
Class {
	#name : #WebHMIDiscovery,
	#superclass : #Object,
	#instVars : [
		'settings',
		'lastRun'
	],
	#package : 'WebHMI'
}

{ #category : 'instance creation' }
WebHMIDiscovery class >> range: aStringOrCollection [
	"Takes '127.0.0.0/28', '127.0.0.5-127.0.0.9', '127.0.0.5-9', '127.0.0.5', or several of them: 65,536 addresses at most."
	"(WebHMIDiscovery range: #('127.0.0.5-9' '127.0.1.1')) addressCount >>> 6"
	^ self new range: aStringOrCollection
]

{ #category : 'initialization' }
WebHMIDiscovery >> initialize [
	settings := self defaultSettings
]

{ #category : 'settings' }
WebHMIDiscovery >> range: aStringOrCollection [
	"The only addresses that I contact. There is no default."
	self setting: #range put: (self several: aStringOrCollection)
]

{ #category : 'settings' }
WebHMIDiscovery >> ports: integers [
	"The TCP ports to try; 22, 80 and 443 by default. A device without SNMP is bound to the first that is open."
	self setting: #ports put: (self several: integers)
]

{ #category : 'settings' }
WebHMIDiscovery >> credentials: aNameOrCollection [
	"The names of the SNMP credentials to try, in order. A device is bound with the first that it accepts."
	self setting: #credentials put: (self several: aNameOrCollection)
]

{ #category : 'settings' }
WebHMIDiscovery >> snmpPort: anInteger [
	"161 by default."
	self setting: #snmpPort put: anInteger
]

{ #category : 'settings' }
WebHMIDiscovery >> reverseNames: aBoolean [
	"Whether to ask the system's name servers for the name of each address that answers. Off by default."
	self setting: #reverseNames put: aBoolean
]

{ #category : 'settings' }
WebHMIDiscovery >> rate: aNumber [
	"The most probes a second; 500 by default."
	self setting: #rate put: aNumber
]

{ #category : 'settings' }
WebHMIDiscovery >> timeout: aDuration [
	"How long one probe waits for its answer; 1 second by default."
	self setting: #timeoutMs put: aDuration
]

{ #category : 'settings' }
WebHMIDiscovery >> every: aDuration [
	"How often the elements that I bind are polled; every 10 seconds by default."
	self setting: #everyMs put: aDuration
]

{ #category : 'accessing' }
WebHMIDiscovery >> range [
	"As a String, or nil if none is given yet."
	^ (settings at: #range ifAbsent: [ nil ]) copy
]

{ #category : 'accessing' }
WebHMIDiscovery >> addressCount [
	"A block's network and broadcast addresses are left out."
	"(WebHMIDiscovery range: '127.0.0.0/28') addressCount >>> 14"
	<primitive: 'discovery.addressCount'>
]

{ #category : 'running' }
WebHMIDiscovery >> start [
	"Answers a WebHMIActionRun, which has a summary when it is done. The sweep begins once this script has succeeded."
	^ lastRun := WebHMIActionRun
		start: 'Discover ' , self checkedTitle
		step: 'Sweep the range'
		task: #discovery
		settings: settings
]

{ #category : 'running' }
WebHMIDiscovery >> lastRun [
	"What I last answered to start, or nil."
	^ lastRun
]

{ #category : 'running' }
WebHMIDiscovery >> cancel [
	"Stops my last run. What it has found stays on the map."
	lastRun ifNotNil: [ lastRun cancel ]
]

{ #category : 'copying' }
WebHMIDiscovery >> postCopy [
	settings := settings copy.
	lastRun := nil
]

{ #category : 'printing' }
WebHMIDiscovery >> printOn: aStream [
	super printOn: aStream.
	self range ifNotNil: [ :range | aStream << '(' << range << ')' ]
]

{ #category : 'private' }
WebHMIDiscovery >> several: anObject [
	^ (anObject isCollection and: [ anObject isString not ]) ifTrue: [ anObject ] ifFalse: [ { anObject } ]
]

{ #category : 'private' }
WebHMIDiscovery >> setting: aName put: aValue [
	settings at: aName put: (self setting: aName checked: aValue)
]

{ #category : 'private' }
WebHMIDiscovery >> setting: aName checked: aValue [
	<primitive: 'discovery.checked'>
]

{ #category : 'private' }
WebHMIDiscovery >> defaultSettings [
	<primitive: 'discovery.defaults'>
]

{ #category : 'private' }
WebHMIDiscovery >> checkedTitle [
	"My range in short. Signals what would keep me from starting."
	<primitive: 'discovery.checkedTitle'>
]
