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
Dictionary >> intersection: aCollection [
	"The values that the argument has too, each under its first key."
	"({ #a -> 4. #b -> 5 } asDictionary intersection: { #c -> 5 } asDictionary) associations >>> { #b -> 5 }"
	"({ #a -> 4. #b -> 5. #c -> 5 } asDictionary & #(5 6)) keys >>> #(b)"
	^ self firstEntriesFor: (self values intersection: aCollection)
]

{ #category : 'sets' }
Dictionary >> difference: aCollection [
	"The values that the argument lacks, each under its first key."
	"({ #a -> 4. #b -> 5 } asDictionary difference: { #c -> 5 } asDictionary) associations >>> { #a -> 4 }"
	"({ #a -> 4. #b -> 5. #c -> 4 } asDictionary \ #(5 6)) keys >>> #(a)"
	^ self firstEntriesFor: (self values difference: aCollection)
]

{ #category : 'private' }
Dictionary >> firstEntriesFor: someValues [
	| awaited |
	awaited := someValues asSet.
	^ self select: [ :each | (awaited includes: each) and: [ awaited remove: each. true ] ]
]
