Extension { #name : 'Behavior' }

{ #category : 'editing' }
Behavior >> compile: source classified: protocol ifSourceIs: expected [
	"Compiles only if the method that would be replaced has the expected source; nil expects that no user has
	stored one. Otherwise it signals EditConflict."
	"[ Point compile: 'x ^ 0' classified: 'accessing' ifSourceIs: 'x ^ 1' ] on: Error do: #class >>> EditConflict"
	(self selectorIn: source) ifNotNil: [ :selector | self expectSource: expected at: selector ].
	^ self compile: source classified: protocol
]

{ #category : 'editing' }
Behavior >> removeSelector: selector ifSourceIs: expected [
	"Removes the method only if it has the expected source. Otherwise it signals EditConflict."
	self expectSource: expected at: selector.
	self removeSelector: selector
]

{ #category : 'private' }
Behavior >> expectSource: expected at: selector [
	"The stored source is not always the one that runs: safe mode leaves overrides out."
	(self storedSourceAt: selector) = expected ifTrue: [ ^ self ].
	((self includesSelector: selector) and: [ (self sourceCodeAt: selector) = expected ])
		ifFalse: [ EditConflict signalAbout: self name , '>>' , selector ]
]

{ #category : 'private' }
Behavior >> storedSourceAt: selector [
	^ self sourceStoredAs: self name , '>>' , selector
]

{ #category : 'private' }
Behavior >> sourceStoredAs: id [
	<primitive: 'browser.storedSource'>
	^ nil
]

{ #category : 'private' }
Behavior >> selectorIn: source [
	"Nil for a source that is no method."
	"Object selectorIn: 'at: key put: value ^ value' >>> #at:put:"
	<primitive: 'browser.selectorIn'>
	^ nil
]
