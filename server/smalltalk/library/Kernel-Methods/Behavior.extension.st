Extension { #name : 'Behavior' }

{ #category : 'methods' }
Behavior >> selectors [
	"True selectors includes: #not >>> true"
	<primitive: 'Behavior.selectors'>
]

{ #category : 'methods' }
Behavior >> includesSelector: selector [
	"True includesSelector: #yourself >>> false"
	self compiledMethodAt: selector ifAbsent: [ ^ false ].
	^ true
]

{ #category : 'methods' }
Behavior >> canUnderstand: selector [
	"True canUnderstand: #yourself >>> true"
	<primitive: 'Behavior.canUnderstand:'>
]

{ #category : 'methods' }
Behavior >> >> selector [
	"(Point >> #x) selector >>> #x"
	^ self compiledMethodAt: selector ifAbsent: [
		KeyNotFound new object: selector; signal: self name , ' does not itself define ' , selector printString , '.' ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector ifAbsent: aBlock [
	<primitive: 'Behavior.compiledMethodAt:ifAbsent:'>
	^ aBlock value
]

{ #category : 'methods' }
Behavior >> sourceCodeAt: selector [
	^ (self >> selector) sourceCode
]

{ #category : 'methods' }
Behavior >> selectorNearest: selector [
	"What a mistyped selector was likely meant to be, or nil."
	"Integer selectorNearest: #factorail >>> #factorial"
	<primitive: 'Behavior.selectorNearest:'>
]

{ #category : 'methods' }
Behavior >> allSelectors [
	"True allSelectors includes: #yourself >>> true"
	^ (self withAllSuperclasses asArray flatCollect: #selectors) asSet asArray
]

{ #category : 'methods' }
Behavior >> whichClassIncludesSelector: selector [
	"True whichClassIncludesSelector: #xor: >>> Boolean"
	^ self withAllSuperclasses detect: [ :each | each includesSelector: selector ] ifNone: [ nil ]
]

{ #category : 'methods' }
Behavior >> lookupSelector: selector [
	"(True lookupSelector: #xor:) printString >>> 'Boolean>>#xor:'"
	^ (self whichClassIncludesSelector: selector) ifNotNil: [ :owner | owner >> selector ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector [
	^ self >> selector
]

{ #category : 'methods' }
Behavior >> methods [
	"True methods collect: #selector >>> True selectors"
	^ self selectors collect: [ :each | self >> each ]
]

{ #category : 'methods' }
Behavior >> methodDict [
	"A copy: change methods with compile: and removeSelector:."
	"(Point methodDict at: #x) selector >>> #x"
	^ (self methods collect: [ :each | each selector -> each ]) asDictionary
]

{ #category : 'methods' }
Behavior >> protocolNames [
	"True protocolNames >>> #(controlling converting logic printing)"
	^ (self methods collect: #protocolName) asSet asArray sorted
]

{ #category : 'methods' }
Behavior >> selectorsInProtocol: name [
	"True selectorsInProtocol: #printing >>> #(printOn:)"
	^ self selectors select: [ :each | (self >> each) protocolName = name asSymbol ]
]

{ #category : 'methods' }
Behavior >> pragmas [
	^ self methods flatCollect: #pragmas
]

{ #category : 'methods' }
Behavior >> methodDictionary [
	^ self methodDict
]

{ #category : 'compiling' }
Behavior >> compile: source [
	^ self compile: source classified: 'as yet unclassified'
]

{ #category : 'compiling' }
Behavior >> compile: source classified: protocol [
	"Adds or replaces a method, and answers its selector."
	<primitive: 'Behavior.compile:classified:'>
]

{ #category : 'compiling' }
Behavior >> removeSelector: selector [
	"Removes a user's method. If it hid one of the library's, that one is back."
	<primitive: 'Behavior.removeSelector:'>
]
