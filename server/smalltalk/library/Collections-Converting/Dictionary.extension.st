Extension { #name : 'Dictionary' }

{ #category : 'converting' }
Dictionary >> asArray [
	"{ #a -> 4 } asDictionary asArray >>> #(4)"
	^ self values
]

{ #category : 'copying' }
Dictionary >> , aCollection [
	"({ #a -> 4. #b -> 5 } asDictionary , { #b -> 6 } asDictionary) values >>> #(4 6)"
	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
Dictionary >> copyHolding: anArray [
	"Values without their keys make no dictionary."
	^ anArray
]

{ #category : 'sets' }
Dictionary >> union: aDictionary [
	"Where both have a key, the argument's value wins."
	"({ #a -> 4 } asDictionary union: { #b -> 5 } asDictionary) keys >>> #(a b)"
	^ self , aDictionary
]

{ #category : 'sets' }
Dictionary >> intersection: aDictionary [
	"The associations that both have."
	"({ #a -> 4. #b -> 5 } asDictionary intersection: { #a -> 0. #b -> 5 } asDictionary) keys >>> #(b)"
	^ self difference: (self difference: aDictionary)
]

{ #category : 'sets' }
Dictionary >> difference: aDictionary [
	"({ #a -> 4. #b -> 5 } asDictionary difference: { #a -> 0. #b -> 5 } asDictionary) keys >>> #(a)"
	| remaining |
	remaining := self copy.
	aDictionary associationsDo: [ :each |
		(remaining includesAssociation: each) ifTrue: [ remaining removeKey: each key ] ].
	^ remaining
]
