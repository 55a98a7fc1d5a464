"
What the inspector shows of an object: its fields, and for a collection one page of its items.

Send inspect to any object to open the inspector on it. A class chooses what is shown by overriding
inspectorFields, and if it holds many items, inspectorSize and inspectorItemsFrom:to:. The inspector itself
sends of:skipping: and summaryOf:, which bear with an object that fails to print or never stops.
"
Class {
	#name : 'Inspection',
	#superclass : 'Object',
	#package : 'Inspecting'
}

{ #category : 'describing' }
Inspection class >> of: anObject skipping: count [
	"A Dictionary that describes the object, with the page of items that follows the first count."
	"(Inspection of: (1 to: 250) skipping: 200) at: #size >>> 250"
	<primitive: 'Inspection class.of:skipping:'>
]

{ #category : 'describing' }
Inspection class >> summaryOf: anObject [
	"A Dictionary with the name of the object's class, and the start of its printString."
	"(Inspection summaryOf: 3 @ 4) at: #className >>> 'Point'"
	<primitive: 'Inspection class.summaryOf:'>
]
