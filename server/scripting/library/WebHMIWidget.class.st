"
I am a live view of an element's place: `xPos`, `yPos` and their setters read and move the element itself. An element answers me to `widget`.

	WebHMIElement elements collect: [ :each | each widget xPos @ each widget yPos ]
"
Class {
	#name : #WebHMIWidget,
	#superclass : #Object,
	#instVars : [
		'element'
	],
	#package : 'WebHMI'
}

{ #category : 'instance creation' }
WebHMIWidget class >> on: anElement [
	^ self new setElement: anElement
]

{ #category : 'accessing' }
WebHMIWidget >> element [
	^ element
]

{ #category : 'accessing' }
WebHMIWidget >> xPos [
	^ element xPos
]

{ #category : 'accessing' }
WebHMIWidget >> xPos: x [
	element xPos: x
]

{ #category : 'accessing' }
WebHMIWidget >> yPos [
	^ element yPos
]

{ #category : 'accessing' }
WebHMIWidget >> yPos: y [
	element yPos: y
]

{ #category : 'accessing' }
WebHMIWidget >> xPos: x yPos: y [
	element xPos: x yPos: y
]

{ #category : 'private' }
WebHMIWidget >> setElement: anElement [
	element := anElement
]
