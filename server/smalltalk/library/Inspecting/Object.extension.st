Extension { #name : 'Object' }

{ #category : 'inspecting' }
Object >> inspect [
	"Opens the inspector on the receiver once the script has ended, in the page that sent it."
	<primitive: 'Object.inspect'>
]

{ #category : 'inspecting' }
Object >> inspectorFields [
	"The named values that the inspector shows, as associations. They are the slots, unless a class knows better."
	"(3 @ 4) inspectorFields >>> { #x -> 3. #y -> 4 }"
	^ self class allInstVarNames asArray collect: [ :name | name -> (self instVarNamed: name) ]
]

{ #category : 'inspecting' }
Object >> inspectorSize [
	"How many items the inspector pages through with inspectorItemsFrom:to:, or nil for no list of items."
	"3 inspectorSize >>> nil"
	^ nil
]

{ #category : 'inspecting' }
Object >> inspectorRecord [
	"For an object that stands for something on the map, its kind and id, by which the inspector watches it."
	^ nil
]
