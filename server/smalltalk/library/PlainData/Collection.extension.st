Extension { #name : 'Collection' }

{ #category : 'plain data' }
Collection class >> newFromParts: parts [
	"Set newFromParts: #(1 1) >>> (Set with: 1)"
	^ self withAll: parts
]

{ #category : 'plain data' }
Collection >> dataParts [
	^ self asArray
]
