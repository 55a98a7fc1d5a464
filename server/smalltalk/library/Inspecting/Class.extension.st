Extension { #name : 'Class' }

{ #category : 'inspecting' }
Class >> inspectorFields [
	"Point inspectorFields first >>> (#superclass -> Object)"
	^ { #superclass -> self superclass. #subclasses -> self subclasses. #selectors -> self selectors }
		, super inspectorFields , self classPool associations
]
