"
I keep the settings that hold for the whole server, such as those of Deprecation.

Send my class `at:ifAbsent:` and `at:put:`. A setting is a number, a string or a boolean. It is stored at once, and rolls back with a script that fails.

	WebHMISettings at: 'Plant.limit' ifAbsent: [ 70 ]
"
Class {
	#name : #WebHMISettings,
	#superclass : #Object,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMISettings class >> at: name ifAbsent: aBlock [
	"(WebHMISettings at: #neverSet ifAbsent: [ 7 ]) >>> 7"
	<primitive: 'settings.at'>
	^ aBlock value
]

{ #category : 'accessing' }
WebHMISettings class >> at: name put: aValue [
	<primitive: 'settings.atPut'>
]
