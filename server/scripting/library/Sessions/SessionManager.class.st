"
I start everything when the server boots, and stop it again when the server quits. `SessionManager default` is the one that does.

A session is the time from one boot to the next quit. The map and your classes are stored after each script. Variables live in memory, and a snapshot saves them to the image: on request, every minute after a script, and at a quit. A save does not end the session.

A handler is an object that wants to know of these moments, for example to clear a cache or to put a pump in a safe state. The usual one speaks for a class, which gets `startUp:` and `shutDown:` on its class side:

	SessionManager default register: (ClassSessionHandler forClassNamed: #Pump)

The argument is true at a boot and a quit, and false around a save that you ask for. The save of each minute calls no handler.

Categories say what comes first. They start in this order: 'System', 'Network', 'Graphical User Interface', 'Tools', 'User'. Yours goes into 'User' unless you say otherwise, where all that it could need is already running; `createCategory:after:` adds a category. Within one, a lower priority number starts first (the default is 100), and then whoever registered first. Shutdown is the exact reverse. The server's own services are in the same lists:

	SessionManager default startupList collect: #handledId

Each call of a handler is a script of its own. One that fails or loops is reported on the Transcript, and the others still run. `webhmi serve --safe-mode` calls none of yours.

Main messages: `register:`, `register:inCategory:atPriority:`, `unregisterClassNamed:`, `startupList`, `currentSession`, `snapshot:andQuit:`.
"
Class {
	#name : #SessionManager,
	#superclass : #Object,
	#instVars : [ 'session', 'categories', 'handlers' ],
	#classVars : [ 'Default' ],
	#package : 'Sessions'
}

{ #category : 'accessing' }
SessionManager class >> default [
	^ Default ifNil: [ Default := self new ]
]

{ #category : 'initialization' }
SessionManager >> initialize [
	categories := Dictionary new.
	handlers := Dictionary new
]

{ #category : 'sessions' }
SessionManager >> currentSession [
	"The same object from boot to quit, however often the image is saved."
	(session notNil and: [ session id = self sessionId ]) ifFalse: [ session := WorkingSession id: self sessionId ].
	^ session
]

{ #category : 'sessions' }
SessionManager >> snapshot: save andQuit: quit [
	"Saves the image, quits, or both, once this script has committed."
	<primitive: 'session.snapshot'>
]

{ #category : 'lists' }
SessionManager >> startupList [
	"Every handler, the server's own services included, in the order in which they start."
	^ self places collect: [ :each | self handlerAt: each ] as: OrderedCollection
]

{ #category : 'lists' }
SessionManager >> shutdownList [
	^ self startupList reversed
]

{ #category : 'lists' }
SessionManager >> places [
	"For each handler in starting order, a Dictionary with its id, category and priority, and a user's with its lastResult."
	<primitive: 'session.places'>
]

{ #category : 'categories' }
SessionManager >> categories [
	"SessionManager default categories first name >>> 'System'"
	^ self categoryNames collect: [ :each | self categoryNamed: each ] as: OrderedCollection
]

{ #category : 'categories' }
SessionManager >> categoryNamed: aString [
	"(SessionManager default categoryNamed: 'User') defaultPriority >>> 100"
	| name |
	name := self checkedCategoryName: aString.
	^ categories at: name ifAbsentPut: [ SessionCategory named: name ]
]

{ #category : 'categories' }
SessionManager >> createCategory: aString [
	"Answers a category that starts after all others, or the one that has the name already."
	^ self createCategory: aString after: self categoryNames last
]

{ #category : 'categories' }
SessionManager >> createCategory: aString after: aCategoryOrName [
	self addCategoryNamed: aString after: (self nameOf: aCategoryOrName).
	^ self categoryNamed: aString
]

{ #category : 'categories' }
SessionManager >> systemCategory [
	^ self categoryNamed: 'System'
]

{ #category : 'categories' }
SessionManager >> networkCategory [
	^ self categoryNamed: 'Network'
]

{ #category : 'categories' }
SessionManager >> guiCategory [
	^ self categoryNamed: 'Graphical User Interface'
]

{ #category : 'categories' }
SessionManager >> toolsCategory [
	^ self categoryNamed: 'Tools'
]

{ #category : 'categories' }
SessionManager >> userCategory [
	^ self categoryNamed: 'User'
]

{ #category : 'registering' }
SessionManager >> register: aHandler [
	self register: aHandler inCategory: self userCategory
]

{ #category : 'registering' }
SessionManager >> register: aHandler inCategory: aCategoryOrName [
	self register: aHandler inCategory: aCategoryOrName atPriority: SessionCategory defaultPriority
]

{ #category : 'registering' }
SessionManager >> register: aHandler inCategory: aCategoryOrName atPriority: anInteger [
	"A lower number starts sooner. A handler with the same handledId is replaced, and so moves."
	| rank |
	(aHandler respondsTo: #handledId) ifFalse: [
		^ InvalidValue signal: aHandler printString , ' is no session handler. For a class, use ClassSessionHandler forClassNamed:.' ].
	rank := self
		addId: aHandler handledId
		className: aHandler class name
		category: (self nameOf: aCategoryOrName)
		priority: anInteger.
	handlers at: (self keyFor: aHandler handledId rank: rank) put: aHandler
]

{ #category : 'registering' }
SessionManager >> registerSystemClassNamed: className [
	self systemCategory register: (ClassSessionHandler forClassNamed: className)
]

{ #category : 'registering' }
SessionManager >> registerNetworkClassNamed: className [
	self networkCategory register: (ClassSessionHandler forClassNamed: className)
]

{ #category : 'registering' }
SessionManager >> registerGuiClassNamed: className [
	self guiCategory register: (ClassSessionHandler forClassNamed: className)
]

{ #category : 'registering' }
SessionManager >> registerToolClassNamed: className [
	self toolsCategory register: (ClassSessionHandler forClassNamed: className)
]

{ #category : 'registering' }
SessionManager >> registerUserClassNamed: className [
	self userCategory register: (ClassSessionHandler forClassNamed: className)
]

{ #category : 'registering' }
SessionManager >> registerUserClassNamed: className atPriority: anInteger [
	self userCategory register: (ClassSessionHandler forClassNamed: className) atPriority: anInteger
]

{ #category : 'registering' }
SessionManager >> unregisterClassNamed: anId [
	"Takes any handler's handledId. Does nothing if there is no such handler."
	<primitive: 'session.unregister'>
]

{ #category : 'registering' }
SessionManager >> hasRegistered: anId [
	"(SessionManager default hasRegistered: #Point) >>> false"
	^ self places anySatisfy: [ :each | (each at: #id) = anId asString ]
]

{ #category : 'private' }
SessionManager >> tell: anId selector: aString with: aBoolean [
	"The server sends this for each handler, as a script of its own."
	| places place |
	places := self places select: [ :each | each includesKey: #rank ].
	self forgetAllBut: places.
	place := places detect: [ :each | (each at: #id) = anId ].
	(self handlerAt: place) perform: aString asSymbol with: aBoolean
]

{ #category : 'private' }
SessionManager >> handlerAt: place [
	"A registration is stored at once and its object only with the image, so after a crash it is made anew."
	| id |
	id := place at: #id.
	(place includesKey: #rank) ifFalse: [ ^ ServiceSessionHandler forHandledId: id ].
	self followRenameAt: place.
	^ handlers at: (self keyFor: id rank: (place at: #rank)) ifAbsentPut: [
		(Smalltalk at: (place at: #className) ifAbsent: [ ClassSessionHandler ]) forHandledId: id ]
]

{ #category : 'private' }
SessionManager >> followRenameAt: place [
	"A handler whose id is the name of its class keeps its state when that class is renamed."
	| id key prefix |
	id := place at: #id.
	key := self keyFor: id rank: (place at: #rank).
	(id = (place at: #className) and: [ (handlers includesKey: key) not ]) ifFalse: [ ^ self ].
	prefix := self keyFor: '' rank: (place at: #rank).
	handlers keys
		detect: [ :each | (each beginsWith: prefix) and: [ (handlers at: each) class name = id asSymbol ] ]
		ifFound: [ :each | handlers at: key put: (handlers removeKey: each) ]
]

{ #category : 'private' }
SessionManager >> keyFor: anId rank: anInteger [
	"With the rank in the key, a registration that rolls back leaves the earlier object in place."
	^ anInteger printString , ' ' , anId
]

{ #category : 'private' }
SessionManager >> forgetAllBut: places [
	| kept |
	places do: [ :each | self followRenameAt: each ].
	kept := (places collect: [ :each | self keyFor: (each at: #id) rank: (each at: #rank) ]) asSet.
	handlers keys do: [ :each | (kept includes: each) ifFalse: [ handlers removeKey: each ] ]
]

{ #category : 'private' }
SessionManager >> nameOf: aCategoryOrName [
	^ (aCategoryOrName isKindOf: SessionCategory) ifTrue: [ aCategoryOrName name ] ifFalse: [ aCategoryOrName ]
]

{ #category : 'private' }
SessionManager >> sessionId [
	<primitive: 'session.id'>
]

{ #category : 'private' }
SessionManager >> categoryNames [
	<primitive: 'session.categoryNames'>
]

{ #category : 'private' }
SessionManager >> checkedCategoryName: aString [
	<primitive: 'session.checkCategory'>
]

{ #category : 'private' }
SessionManager >> addCategoryNamed: aString after: otherName [
	<primitive: 'session.addCategory'>
]

{ #category : 'private' }
SessionManager >> addId: anId className: className category: categoryName priority: anInteger [
	"Answers the rank."
	<primitive: 'session.register'>
]
