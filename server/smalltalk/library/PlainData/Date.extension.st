Extension { #name : 'Date' }

{ #category : 'plain data' }
Date class >> newFromParts: parts [
	"A date has no time zone here, so the offset that Pharo writes after one is dropped."
	"(Date newFromParts: #('2031-03-09-05:00')) dayOfMonth >>> 9"
	| text date |
	text := (self onlyPartOf: parts is: String) withoutSuffix: 'Z'.
	(('*+##:##' match: text) or: [ '*-##:##' match: text ]) ifTrue: [ text := text allButLast: 6 ].
	date := Date fromString: text.
	^ self year: date year month: date monthIndex day: date dayOfMonth
]

{ #category : 'plain data' }
Date >> dataParts [
	^ { self yyyymmdd }
]
