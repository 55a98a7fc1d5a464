"
One test. Make a subclass, and give it methods without arguments whose names begin with test. Each runs in a
new instance, between setUp and tearDown. TestAsserter has the assertions.

Run all of a class with suite run, or one with run:; both answer a TestResult. runCase lets the first failure
through instead. A test with the pragma <expectedFailure>, or listed in expectedFailures, is meant to fail.
"
Class {
	#name : 'TestCase',
	#superclass : 'TestAsserter',
	#instVars : [ 'testSelector' ],
	#package : 'SUnit'
}

{ #category : 'instance creation' }
TestCase class >> selector: aSymbol [
	"(TestCase selector: #yourself) printString >>> 'TestCase>>#yourself'"
	^ self new setTestSelector: aSymbol
]

{ #category : 'instance creation' }
TestCase class >> suite [
	"The tests of this class or, if it is abstract, of its subclasses."
	| classes |
	classes := self isAbstract ifTrue: [ self allSubclasses reject: #isAbstract ] ifFalse: [ { self } ].
	^ (TestSuite named: self name asString)
		addTests: (classes asArray flatCollect: [ :class |
			class allTestSelectors collect: [ :each | class selector: each ] ]);
		yourself
]

{ #category : 'instance creation' }
TestCase class >> buildSuite [
	^ self suite
]

{ #category : 'running' }
TestCase class >> run: aSymbol [
	"(TestCase run: #fail) failureCount >>> 1"
	^ (self selector: aSymbol) run
]

{ #category : 'running' }
TestCase class >> debug: aSymbol [
	^ (self selector: aSymbol) debug
]

{ #category : 'accessing' }
TestCase class >> testSelectors [
	^ self selectors select: [ :each | (each beginsWith: 'test') and: [ each numArgs = 0 ] ]
]

{ #category : 'accessing' }
TestCase class >> allTestSelectors [
	| inherited |
	inherited := self shouldInheritSelectors ifTrue: [ self superclass allTestSelectors ] ifFalse: [ #() ].
	^ (self testSelectors , inherited) asSet asArray sorted
]

{ #category : 'accessing' }
TestCase class >> resources [
	"The TestResource classes that the tests need."
	^ #()
]

{ #category : 'testing' }
TestCase class >> isAbstract [
	"An abstract class only holds tests for its subclasses. Override this as ^ self == MyBaseTest."
	"TestCase isAbstract >>> true"
	^ self == TestCase
]

{ #category : 'testing' }
TestCase class >> shouldInheritSelectors [
	^ self ~~ TestCase and: [ self superclass isAbstract or: [ self testSelectors isEmpty ] ]
]

{ #category : 'running' }
TestCase >> run [
	"(TestCase selector: #yourself) run hasPassed >>> true"
	^ TestSuite new addTest: self; run
]

{ #category : 'running' }
TestCase >> run: aTestResult [
	aTestResult runCase: self
]

{ #category : 'running' }
TestCase >> runCase [
	"[ (TestCase selector: #fail) runCase ] on: TestFailure do: #class >>> TestFailure"
	self resources do: #current.
	[ self setUp; performTest ] ensure: [ self tearDown ]
]

{ #category : 'running' }
TestCase >> debug [
	[ self runCase ] ensure: [ self resources do: #reset ]
]

{ #category : 'running' }
TestCase >> setUp [
	"Sent before each test."
]

{ #category : 'running' }
TestCase >> tearDown [
	"Sent after each test, however it ends."
]

{ #category : 'running' }
TestCase >> performTest [
	self perform: testSelector
]

{ #category : 'accessing' }
TestCase >> selector [
	"(TestCase selector: #testFlow) selector >>> #testFlow"
	^ testSelector
]

{ #category : 'accessing' }
TestCase >> resources [
	^ self class resources
]

{ #category : 'accessing' }
TestCase >> expectedFailures [
	"The selectors of tests that are known to fail."
	^ #()
]

{ #category : 'testing' }
TestCase >> isExpectedFailure [
	(self expectedFailures includes: testSelector) ifTrue: [ ^ true ].
	^ (self class lookupSelector: testSelector)
		ifNil: [ false ]
		ifNotNil: [ :method | method hasPragmaNamed: #expectedFailure ]
]

{ #category : 'testing' }
TestCase >> shouldPass [
	"(TestCase selector: #fail) shouldPass >>> true"
	^ self isExpectedFailure not
]

{ #category : 'printing' }
TestCase >> printOn: aStream [
	aStream print: self class; nextPutAll: '>>'; print: testSelector
]

{ #category : 'private' }
TestCase >> setTestSelector: aSymbol [
	testSelector := aSymbol asSymbol
]
