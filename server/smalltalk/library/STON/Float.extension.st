Extension { #name : 'Float' }

{ #category : 'ston' }
Float >> stonOn: writer [
	"STON toString: { 2.0. Float infinity } >>> '[2.0,Float[#infinity]]'"
	writer writeFloat: self
]
