"
I say what kind of thing an element is: a `typeName`, and the icons `imageOn` and `imageOff`.

Take a built-in one, such as `router`, or any other with `named:`. I am a value: an element keeps a copy of me, so changing me changes no element until it is given `elType:`.

	WebHMIElementType router imageOn >>> 'img/router-on.svg'

How many elements of each type the map has:

	(WebHMIElement elements collect: [ :each | each elType typeName ]) asBag sortedCounts
"
Class {
	#name : #WebHMIElementType,
	#superclass : #Object,
	#instVars : [
		'typeName',
		'imageOn',
		'imageOff'
	],
	#package : 'WebHMI'
}

{ #category : 'instance creation' }
WebHMIElementType class >> named: aName [
	"A name that is not built in gets the default icons."
	"(WebHMIElementType named: 'router') imageOn >>> 'img/router-on.svg'"
	"(WebHMIElementType named: 'pump') imageOff >>> 'img/default-off.svg'"
	<primitive: 'type.named'>
]

{ #category : 'instance creation' }
WebHMIElementType class >> new [
	^ self default
]

{ #category : 'instance creation' }
WebHMIElementType class >> default [
	"WebHMIElementType default typeName >>> 'undefined'"
	^ self named: 'undefined'
]

{ #category : 'instance creation' }
WebHMIElementType class >> router [
	^ self named: 'router'
]

{ #category : 'instance creation' }
WebHMIElementType class >> server [
	^ self named: 'server'
]

{ #category : 'instance creation' }
WebHMIElementType class >> workstation [
	^ self named: 'workstation'
]

{ #category : 'instance creation' }
WebHMIElementType class >> switch [
	^ self named: 'switch'
]

{ #category : 'instance creation' }
WebHMIElementType class >> firewall [
	^ self named: 'firewall'
]

{ #category : 'accessing' }
WebHMIElementType >> typeName [
	^ typeName
]

{ #category : 'accessing' }
WebHMIElementType >> typeName: aName [
	typeName := self textFrom: aName
]

{ #category : 'accessing' }
WebHMIElementType >> imageOn [
	^ imageOn
]

{ #category : 'accessing' }
WebHMIElementType >> imageOn: aPath [
	imageOn := self textFrom: aPath
]

{ #category : 'accessing' }
WebHMIElementType >> imageOff [
	^ imageOff
]

{ #category : 'accessing' }
WebHMIElementType >> imageOff: aPath [
	imageOff := self textFrom: aPath
]

{ #category : 'comparing' }
WebHMIElementType >> = other [
	"WebHMIElementType router = (WebHMIElementType named: #router) >>> true"
	"WebHMIElementType router = (WebHMIElementType router imageOn: 'img/mine.svg') >>> false"
	^ (other isKindOf: WebHMIElementType)
		and: [ { typeName. imageOn. imageOff } = { other typeName. other imageOn. other imageOff } ]
]

{ #category : 'comparing' }
WebHMIElementType >> hash [
	^ typeName hash
]

{ #category : 'printing' }
WebHMIElementType >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: typeName; nextPut: $)
]

{ #category : 'private' }
WebHMIElementType >> textFrom: aString [
	aString isString ifFalse: [ InvalidValue signal: 'Expected a String, but got ', aString printString, '.' ].
	^ aString asString copy
]
