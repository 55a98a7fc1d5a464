Extension { #name : 'Class' }

{ #category : 'editing' }
Class >> subclass: name instanceVariableNames: slots classVariableNames: variables package: packageName ifDefinitionIs: expected [
	"Defines the class only if its superclass, slots, class variables and package are the four expected strings;
	nil expects that there is no such class. Otherwise it signals EditConflict."
	| current |
	current := Smalltalk at: name asSymbol ifAbsent: [ nil ].
	(current isClass ifTrue: [ current definitionParts ]) = expected
		ifFalse: [ EditConflict signalAbout: 'The definition of ' , name ].
	^ self subclass: name instanceVariableNames: slots classVariableNames: variables package: packageName
]

{ #category : 'editing' }
Class >> comment: aString ifCommentIs: expected [
	"Changes the comment only if it is the expected one. Otherwise it signals EditConflict."
	"[ Point comment: 'A place' ifCommentIs: '' ] on: Error do: #class >>> EditConflict"
	self comment = expected ifFalse: [ EditConflict signalAbout: 'The comment of ' , self name ].
	self comment: aString
]

{ #category : 'private' }
Class >> definitionParts [
	"Point definitionParts >>> #('Object' 'x y' '' 'Geometry')"
	^ { self superclass printString. ' ' join: self instVarNames. ' ' join: self classVarNames. self packageName asString }
]
