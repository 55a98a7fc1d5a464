"
Text is not STON, or describes an object that cannot be made.

A handler can read the line, the column and the streamPosition at which reading stopped.
"
Class {
	#name : 'STONReaderError',
	#superclass : 'Error',
	#instVars : [ 'line', 'column', 'streamPosition' ],
	#package : 'STON'
}

{ #category : 'accessing' }
STONReaderError >> line [
	"[ STON fromString: '[1,' , String lf , '?]' ] on: STONReaderError do: #line >>> 2"
	^ line
]

{ #category : 'accessing' }
STONReaderError >> column [
	"[ STON fromString: '[1,?]' ] on: STONReaderError do: #column >>> 4"
	^ column
]

{ #category : 'accessing' }
STONReaderError >> streamPosition [
	"[ STON fromString: '[1,?]' ] on: STONReaderError do: #streamPosition >>> 3"
	^ streamPosition
]

{ #category : 'signalling' }
STONReaderError >> signal: aString line: aLine column: aColumn position: aPosition [
	line := aLine.
	column := aColumn.
	streamPosition := aPosition.
	^ self signal: ('At line {1}, column {2} of the text: {3}' format: { line. column. aString })
]
