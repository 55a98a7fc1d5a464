Extension { #name : 'Date' }

{ #category : 'printing' }
Date >> printOn: aStream [
	"'2031-11-02' asDate printString >>> '2 November 2031'"
	self printOn: aStream format: #( 1 2 3 $  3 1 )
]

{ #category : 'printing' }
Date >> yyyymmdd [
	"'9 March 2031' asDate yyyymmdd >>> '2031-03-09'"
	^ self printFormat: #( 3 2 1 $- 1 1 2 )
]

{ #category : 'printing' }
Date >> mmddyyyy [
	"'9 March 2031' asDate mmddyyyy >>> '3/9/2031'"
	^ self printFormat: #( 2 1 3 $/ 1 1 )
]

{ #category : 'printing' }
Date >> printFormat: format [
	"The format holds the order of day (1), month (2) and year (3); a separator, or 0 for none; the month as a
	number (1), abbreviation (2) or name (3); the year in full (1) or in two digits (2); and, optionally, 2 to
	pad numbers with zeros."
	"'2031-03-09' asDate printFormat: #(1 2 3 $. 2 2) >>> '9.Mar.31'"
	^ String streamContents: [ :stream | self printOn: stream format: format ]
]

{ #category : 'printing' }
Date >> printOn: aStream format: format [
	| width fields |
	width := format at: 7 ifAbsent: [ 1 ].
	fields := {
		dayOfMonth printStringPadded: width.
		{ monthIndex printStringPadded: width. self monthAbbreviation. self monthName } at: (format at: 5).
		{ year printStringPadded: (year < 0 ifTrue: [ 5 ] ifFalse: [ 4 ]). year \\ 100 printStringPadded: 2 }
			at: (format at: 6) }.
	(format first: 3)
		do: [ :index | aStream nextPutAll: (fields at: index) ]
		separatedBy: [ (format at: 4) = 0 ifFalse: [ aStream nextPut: (format at: 4) ] ]
]
