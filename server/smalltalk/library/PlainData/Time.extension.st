Extension { #name : 'Time' }

{ #category : 'plain data' }
Time class >> newFromParts: parts [
	| time |
	time := Time fromString: (self onlyPartOf: parts is: String).
	^ self hour: time hour minute: time minute second: time second nanoSecond: time nanoSecond
]

{ #category : 'plain data' }
Time >> dataParts [
	"'9:30 pm' asTime dataParts >>> #('21:30:00')"
	^ { String streamContents: [ :out | self printISOOn: out ] }
]
