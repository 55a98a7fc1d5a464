Extension { #name : 'ByteArray' }

{ #category : 'ston' }
ByteArray >> stonOn: writer [
	"STON toString: #[10 255] >>> 'ByteArray[''0aff'']'"
	writer writeObject: self listSingleton: self hex
]
