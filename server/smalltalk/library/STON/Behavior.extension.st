Extension { #name : 'Behavior' }

{ #category : 'ston' }
Behavior >> stonOn: writer [
	"STON toString: { Point. Point class } >>> '[Class[#Point],Metaclass[#Point]]'"
	| literal |
	literal := self asObjectLiteral.
	writer writeObject: self named: literal first listSingleton: literal last
]
