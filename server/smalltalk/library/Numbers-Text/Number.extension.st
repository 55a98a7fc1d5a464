Extension { #name : 'Number' }

{ #category : 'reading' }
Number class >> readFrom: aStreamOrString [
	"Reads the number at the start, written as in a script, and leaves what follows."
	"Number readFrom: '-12.5 volts' >>> -12.5"
	^ self readFrom: aStreamOrString ifFail: [ self errorNoNumberIn: aStreamOrString ]
]

{ #category : 'reading' }
Number class >> readFrom: aStreamOrString ifFail: aBlock [
	"Number readFrom: 'off' ifFail: [ 0 ] >>> 0"
	| stream start found |
	stream := self streamOn: aStreamOrString.
	start := stream position.
	found := self leadingNumberIn: (self numeralFrom: stream).
	stream position: start + (found ifNil: [ 0 ] ifNotNil: [ found last ]).
	^ found ifNil: [ aBlock value ] ifNotNil: [ found first ]
]

{ #category : 'reading' }
Number class >> readFrom: aStreamOrString base: base [
	"Integer readFrom: '-7f' base: 16 >>> -127"
	| stream sign digits |
	(base isInteger and: [ base between: 2 and: 36 ]) ifFalse: [ ^ 0 errorBase: base ].
	stream := self streamOn: aStreamOrString.
	sign := (stream peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
	digits := self digitsFrom: stream base: base.
	digits isEmpty ifTrue: [ ^ self errorNoNumberIn: aStreamOrString ].
	^ sign * (Number readFrom: base printString , 'r' , digits)
]

{ #category : 'reading' }
Number class >> fromString: aString [
	"Number fromString: '16r1F' >>> 31"
	^ self readFrom: aString
]

{ #category : 'private' }
Number class >> streamOn: aStreamOrString [
	| stream |
	stream := aStreamOrString isString ifTrue: [ aStreamOrString readStream ] ifFalse: [ aStreamOrString ].
	(stream respondsTo: #peek) ifFalse: [
		^ self error: 'Expected a String or a ReadStream, but got ' , stream shortPrintString , '.' ].
	stream skipSeparators.
	^ stream
]

{ #category : 'private' }
Number class >> numeralFrom: aStream [
	"As much text as could belong to one number: a sign, a point and a negative exponent at most."
	| marks |
	marks := 0.
	^ String streamContents: [ :numeral |
		[ aStream atEnd not and: [
			aStream peek isAlphaNumeric or: [ ('-.' includes: aStream peek) and: [ (marks := marks + 1) <= 3 ] ] ] ]
			whileTrue: [ numeral nextPut: aStream next ] ]
]

{ #category : 'private' }
Number class >> digitsFrom: aStream base: base [
	| allowed |
	allowed := '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' first: base.
	^ String streamContents: [ :digits |
		[ aStream atEnd not and: [ allowed includes: aStream peek asUppercase ] ]
			whileTrue: [ digits nextPut: aStream next asUppercase ] ]
]

{ #category : 'private' }
Number class >> leadingNumberIn: aString [
	"The number and the count of its characters, or nil."
	<primitive: 'Number class.leadingNumberIn:'>
	^ nil
]

{ #category : 'private' }
Number class >> errorNoNumberIn: aStreamOrString [
	| text |
	text := aStreamOrString isString ifTrue: [ aStreamOrString ] ifFalse: [ aStreamOrString contents ].
	^ self error: 'Expected a number in ' , text shortPrintString , '.'
]

{ #category : 'printing' }
Number >> printOn: aStream showingDecimalPlaces: places [
	"String streamContents: [ :stream | 7 printOn: stream showingDecimalPlaces: 1 ] >>> '7.0'"
	aStream nextPutAll: (self printShowingDecimalPlaces: places)
]

{ #category : 'printing' }
Number >> printShowingDecimalPlaces: places [
	"2 / 3 printShowingDecimalPlaces: 2 >>> '0.67'"
	<primitive: 'Number.printShowingDecimalPlaces:'>
	^ self printString
]

{ #category : 'printing' }
Number >> isSelfEvaluating [
	^ true
]

{ #category : 'printing' }
Number >> printStringBase: base [
	"5 / 8 printStringBase: 2 >>> '(101/1000)'"
	^ '(' , (self numerator printStringBase: base) , '/' , (self denominator printStringBase: base) , ')'
]

{ #category : 'printing' }
Number >> printString: base [
	"8 printString: 2 >>> '1000'"
	^ self printStringBase: base
]

{ #category : 'printing' }
Number >> printOn: aStream base: base [
	"String streamContents: [ :stream | 64 printOn: stream base: 8 ] >>> '100'"
	aStream nextPutAll: (self printStringBase: base)
]

{ #category : 'private' }
Number >> errorBase: base [
	^ self error: 'A base is an integer from 2 to 36, not ' , base shortPrintString , '.'
]
