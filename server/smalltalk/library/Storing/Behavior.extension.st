Extension { #name : 'Behavior' }

{ #category : 'storing' }
Behavior >> storeOn: aStream [
	"{ Point. Point class } storeString >>> '((Array new: 2) at: 1 put: Point; at: 2 put: Point class; yourself)'"
	aStream nextPutAll: self name
]
