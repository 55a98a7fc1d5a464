Extension { #name : 'Character' }

{ #category : 'ston' }
Character class >> fromSton: reader [
	| text |
	text := self onlyPartOf: reader parseElements is: String.
	text size = 1 ifFalse: [ reader error: 'Character takes a string of one character.' ].
	^ text first
]

{ #category : 'ston' }
Character >> stonOn: writer [
	"STON toString: $a >>> 'Character[''a'']'"
	writer writeObject: self listSingleton: self asString
]
