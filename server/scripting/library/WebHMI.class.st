"
I stand for the page that sent the script. My class zooms it (`zoomIn`, `scale:`, `fit`), selects on it (`currentItem:`, `selection:`), and takes back the sender's own edits (`undo`, `redo`). All of that happens once the script has committed.

	WebHMI selection collect: [ :each | each elName ]

Select whatever is switched off, and show the whole map:

	WebHMI selection: (WebHMIElement elements select: [ :each | each isOff ]); fit
"
Class {
	#name : #WebHMI,
	#superclass : #Object,
	#package : 'WebHMI'
}

{ #category : 'view' }
WebHMI class >> scale [
	"1 is 100%."
	<primitive: 'page.scale'>
]

{ #category : 'view' }
WebHMI class >> scale: aNumber [
	<primitive: 'page.setScale'>
]

{ #category : 'view' }
WebHMI class >> zoomIn [
	<primitive: 'page.zoomIn'>
]

{ #category : 'view' }
WebHMI class >> zoomOut [
	<primitive: 'page.zoomOut'>
]

{ #category : 'view' }
WebHMI class >> fit [
	<primitive: 'page.fit'>
]

{ #category : 'view' }
WebHMI class >> setViewBox: x atY: y width: width height: height [
	"Shows this rectangle of the map, given by its top left corner and its size."
	<primitive: 'page.setViewBox'>
]

{ #category : 'selection' }
WebHMI class >> selection [
	<primitive: 'page.selection'>
]

{ #category : 'selection' }
WebHMI class >> selection: someElements [
	<primitive: 'page.setSelection'>
]

{ #category : 'selection' }
WebHMI class >> currentItem [
	"The element that was selected last, or nil."
	^ self selection isEmpty ifTrue: [ nil ] ifFalse: [ self selection last ]
]

{ #category : 'selection' }
WebHMI class >> currentItem: anElementOrNil [
	self selection: (anElementOrNil ifNil: [ #() ] ifNotNil: [ { anElementOrNil } ])
]

{ #category : 'editing' }
WebHMI class >> enableMoving [
	"Whether a drag moves elements."
	<primitive: 'page.enableMoving'>
]

{ #category : 'editing' }
WebHMI class >> enableMoving: aBoolean [
	<primitive: 'page.setEnableMoving'>
]

{ #category : 'editing' }
WebHMI class >> undo [
	"Takes back the sender's last edit, unless someone else has changed the same thing since."
	<primitive: 'page.undo'>
]

{ #category : 'editing' }
WebHMI class >> redo [
	<primitive: 'page.redo'>
]
