Extension { #name : 'HashedStorage' }

{ #category : 'private' }
HashedStorage >> copyPartsUsing: copies [
	"| d | d := { #a -> { 1 } } asDictionary. (d deepCopy at: #a) at: 1 put: 2. d at: #a >>> #(1)"
	| keys values |
	keys := self keys.
	values := self values.
	keys do: [ :key | self removeKey: key ifAbsent: [ ] ].
	keys with: values do: [ :key :value | self at: (key deepCopyUsing: copies) put: (value deepCopyUsing: copies) ]
]
