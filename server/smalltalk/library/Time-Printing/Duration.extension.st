Extension { #name : 'Duration' }

{ #category : 'printing' }
Duration >> printOn: aStream [
	"-90.25 seconds printString >>> '-0:00:01:30.25'"
	self negative ifTrue: [ ^ aStream nextPut: $-; print: self negated ].
	aStream print: self days; nextPut: $:.
	(Time midnight addTime: self) printISOOn: aStream
]

{ #category : 'printing' }
Duration >> humanReadablePrintString [
	"3725 seconds humanReadablePrintString >>> '1 hour 2 minutes 5 seconds'"
	^ String streamContents: [ :stream | self printHumanReadableOn: stream ]
]

{ #category : 'printing' }
Duration >> printHumanReadableOn: aStream [
	"String streamContents: [ :stream | -36 hours printHumanReadableOn: stream ] >>> '- 1 day 12 hours'"
	| counts parts |
	self isZero ifTrue: [ ^ aStream nextPutAll: '0 seconds' ].
	self negative ifTrue: [ ^ self negated printHumanReadableOn: (aStream << '- ') ].
	counts := { self days. self hours. self minutes. self seconds.
		self wholeMilliseconds. self wholeMicroseconds. self wholeNanoseconds }.
	parts := OrderedCollection new.
	counts with: #( day hour minute second millisecond microsecond nanosecond ) do: [ :count :unit |
		count > 0 ifTrue: [ parts add: count asStringWithCommas , ' ' , unit , (count = 1 ifTrue: [ '' ] ifFalse: [ 's' ]) ] ].
	parts do: [ :part | aStream nextPutAll: part ] separatedBy: [ aStream space ]
]

{ #category : 'printing' }
Duration >> printAsOffsetOn: aStream [
	"String streamContents: [ :stream | -90 minutes printAsOffsetOn: stream ] >>> '-01:30'"
	| size |
	size := self abs.
	aStream
		nextPut: (self negative ifTrue: [ $- ] ifFalse: [ $+ ]);
		nextPutAll: (size hours printStringPadded: 2);
		nextPut: $:;
		nextPutAll: (size minutes printStringPadded: 2).
	size seconds = 0 ifFalse: [ aStream nextPut: $:; nextPutAll: (size seconds printStringPadded: 2) ]
]
