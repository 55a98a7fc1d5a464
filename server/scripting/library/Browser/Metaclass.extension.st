Extension { #name : 'Metaclass' }

{ #category : 'editing' }
Metaclass >> instanceVariableNames: slots ifNamesAre: expected [
	"Changes the slots only if they are the expected ones. Otherwise it signals EditConflict."
	"[ Point class instanceVariableNames: 'a' ifNamesAre: 'b' ] on: Error do: #class >>> EditConflict"
	(' ' join: self instVarNames) = expected ifFalse: [ EditConflict signalAbout: 'The definition of ' , self name ].
	self instanceVariableNames: slots
]
