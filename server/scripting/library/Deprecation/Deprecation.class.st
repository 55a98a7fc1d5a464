"
The warning that a deprecated method was called. The call works all the same. Unless something handles me, I write a line on the Transcript, once for each caller.

A method says that it is deprecated, and how to put its callers right:

```text
oldName: aName
	self
		deprecated: 'Use #name:'
		transformWith: '`@receiver oldName: `@name' -> '`@receiver name: `@name'.
	^ self name: aName
```

Each call is then rewritten in the calling method as it happens. With `deprecated:` alone I only warn. A class is deprecated if its class side answers true to `isDeprecated`; for a package, see PackageManifest.

My class has the settings `showWarning:`, `raiseWarning:` and `activateTransformations:`.

	Deprecation raiseWarning
"
Class {
	#name : 'Deprecation',
	#superclass : 'Warning',
	#instVars : [ 'explanation', 'date', 'version', 'methodName', 'callerName', 'remark' ],
	#package : 'Deprecation'
}

{ #category : 'settings' }
Deprecation class >> showWarning [
	"Whether calls are logged on the Transcript."
	"Deprecation showWarning >>> true"
	^ WebHMISettings at: #'Deprecation.showWarning' ifAbsent: [ true ]
]

{ #category : 'settings' }
Deprecation class >> showWarning: aBoolean [
	self set: #'Deprecation.showWarning' to: aBoolean
]

{ #category : 'settings' }
Deprecation class >> raiseWarning [
	"Whether a call that is neither rewritten nor handled ends its script."
	"Deprecation raiseWarning >>> false"
	^ WebHMISettings at: #'Deprecation.raiseWarning' ifAbsent: [ false ]
]

{ #category : 'settings' }
Deprecation class >> raiseWarning: aBoolean [
	self set: #'Deprecation.raiseWarning' to: aBoolean
]

{ #category : 'settings' }
Deprecation class >> activateTransformations [
	"Whether calls are rewritten."
	"Deprecation activateTransformations >>> true"
	^ WebHMISettings at: #'Deprecation.activateTransformations' ifAbsent: [ true ]
]

{ #category : 'settings' }
Deprecation class >> activateTransformations: aBoolean [
	self set: #'Deprecation.activateTransformations' to: aBoolean
]

{ #category : 'finding' }
Deprecation class >> deprecatedClasses [
	"A class whose isDeprecated fails is left out."
	"Deprecation deprecatedClasses >>> #()"
	| packages |
	packages := self deprecatedPackageNames.
	^ Smalltalk allClasses asArray select: [ :each |
		"Most classes go by their package, and would each look for its manifest."
		(each class lookupSelector: #isDeprecated) == (Class >> #isDeprecated)
			ifTrue: [ packages includes: each packageName ]
			ifFalse: [ self holdsFor: each ] ]
]

{ #category : 'finding' }
Deprecation class >> deprecatedPackageNames [
	"Deprecation deprecatedPackageNames >>> #()"
	^ ((PackageManifest allSubclasses select: [ :each | self holdsFor: each ]) collect: #packageName) asSet sorted asArray
]

{ #category : 'private' }
Deprecation class >> holdsFor: aClass [
	^ [ aClass isDeprecated == true ] on: Error do: [ false ]
]

{ #category : 'private' }
Deprecation class >> set: name to: aBoolean [
	(aBoolean == true or: [ aBoolean == false ]) ifFalse: [
		InvalidValue signal: 'Expected true or false, but got ' , (aBoolean printStringLimitedTo: 60) , '.' ].
	WebHMISettings at: name put: aBoolean
]

{ #category : 'accessing' }
Deprecation >> explanation [
	"What the deprecated method advises."
	^ explanation
]

{ #category : 'accessing' }
Deprecation >> deprecationDate [
	^ date
]

{ #category : 'accessing' }
Deprecation >> deprecationVersion [
	^ version
]

{ #category : 'accessing' }
Deprecation >> methodName [
	"The deprecated method, such as 'Pump>>run'."
	^ methodName
]

{ #category : 'accessing' }
Deprecation >> callerName [
	"The method that called it, or nil for a script."
	^ callerName
]

{ #category : 'accessing' }
Deprecation >> standardMessageText [
	^ String streamContents: [ :stream |
		stream << (methodName ifNil: [ 'This code' ]) << ' is deprecated'.
		version ifNotNil: [ stream << ' since ' << version asString ].
		date ifNotNil: [ stream << ' (' << date asString << ')' ].
		methodName ifNotNil: [ stream << ', and ' << (callerName ifNil: [ 'a script' ]) << ' calls it' ].
		stream << '.'.
		explanation ifNotNil: [ stream space; << explanation asString ].
		remark ifNotNil: [ stream << ' [' << remark << ']' ] ]
]

{ #category : 'signalling' }
Deprecation >> defaultAction [
	self log.
	^ self class raiseWarning ifTrue: [ super defaultAction ]
]

{ #category : 'private' }
Deprecation >> explanation: aString on: aDate in: aVersion [
	explanation := aString.
	date := aDate.
	version := aVersion
]

{ #category : 'private' }
Deprecation >> announce [
	self canBeSkipped ifFalse: [ self locate; signal ]
]

{ #category : 'private' }
Deprecation >> canBeSkipped [
	"Finding the caller is slow, so a busy loop is only sampled, unless something waits for each warning."
	^ self isRoutine and: [ self class raiseWarning not and: [ self isNested not ] ]
]

{ #category : 'private' }
Deprecation >> isRoutine [
	<primitive: 'deprecation.isRoutine'>
]

{ #category : 'private' }
Deprecation >> transformWith: rule when: condition [
	"A call that has been put right needs no warning."
	| verdict |
	self canBeSkipped ifTrue: [ ^ self ].
	self locate.
	verdict := (self class activateTransformations and: [ condition isBlock ifTrue: [ condition cull: self ] ifFalse: [ condition ] ])
		and: [ self apply: rule ].
	verdict == true ifTrue: [
		remark := 'The call was rewritten.'.
		^ self log ].
	verdict isString ifTrue: [ remark := 'The call was not rewritten. ' , verdict ].
	self signal
]

{ #category : 'private' }
Deprecation >> apply: rule [
	((rule isKindOf: Association) and: [ rule key isString and: [ rule value isString ] ]) ifFalse: [
		^ 'transformWith: takes two strings, as in ''`@receiver old'' -> ''`@receiver new''.' ].
	^ self rewrite: rule key to: rule value
]

{ #category : 'private' }
Deprecation >> log [
	(self class showWarning and: [ self takeNews ]) ifTrue: [ Transcript showCr: self messageText ]
]

{ #category : 'private' }
Deprecation >> locate [
	<primitive: 'deprecation.locate'>
]

{ #category : 'private' }
Deprecation >> rewrite: pattern to: replacement [
	"Answers true, false where there is no call to rewrite, or what stands in the way."
	<primitive: 'deprecation.rewrite'>
]

{ #category : 'private' }
Deprecation >> takeNews [
	"True only the first time for each pair of method and caller."
	<primitive: 'deprecation.takeNews'>
]
