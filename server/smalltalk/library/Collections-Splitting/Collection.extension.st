Extension { #name : 'Collection' }

{ #category : 'joining' }
Collection >> joinUsing: separator [
	"#('a' 'b') joinUsing: $/ >>> 'a/b'"
	^ separator join: self
]
