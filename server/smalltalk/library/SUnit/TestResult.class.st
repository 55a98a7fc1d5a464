"
How the tests of a run ended.

Ask hasPassed, or read passed, failures, errors and skipped and their counts. An expected failure counts as
passed, and one that passes after all counts as a failure.
"
Class {
	#name : 'TestResult',
	#superclass : 'Object',
	#instVars : [ 'expectedPasses', 'unexpectedPasses', 'expectedDefects', 'unexpectedFailures', 'errors', 'skipped' ],
	#package : 'SUnit'
}

{ #category : 'exceptions' }
TestResult class >> failure [
	^ TestFailure
]

{ #category : 'exceptions' }
TestResult class >> error [
	^ Error
]

{ #category : 'exceptions' }
TestResult class >> skip [
	^ TestSkipped
]

{ #category : 'initialization' }
TestResult >> initialize [
	expectedPasses := OrderedCollection new.
	unexpectedPasses := OrderedCollection new.
	expectedDefects := OrderedCollection new.
	unexpectedFailures := OrderedCollection new.
	errors := OrderedCollection new.
	skipped := OrderedCollection new
]

{ #category : 'running' }
TestResult >> runCase: aTestCase [
	"Only the first mishap counts, since tearDown may fail for the same cause."
	| mishap |
	[ aTestCase runCase ]
		on: TestFailure , TestSkipped , Error , UnhandledError
		do: [ :exception | mishap ifNil: [ self noteMishap: (mishap := exception) ] ].
	mishap ifNil: [ self addPass: aTestCase ] ifNotNil: [ mishap recordFor: aTestCase in: self ]
]

{ #category : 'running' }
TestResult >> noteMishap: anException [
	"Sent while the stack that signalled is still there. A subclass can look at it."
]

{ #category : 'adding' }
TestResult >> addPass: aTestCase [
	(aTestCase shouldPass ifTrue: [ expectedPasses ] ifFalse: [ unexpectedPasses ]) add: aTestCase
]

{ #category : 'adding' }
TestResult >> addFailure: aTestCase [
	(aTestCase shouldPass ifTrue: [ unexpectedFailures ] ifFalse: [ expectedDefects ]) add: aTestCase
]

{ #category : 'adding' }
TestResult >> addError: aTestCase [
	(aTestCase shouldPass ifTrue: [ errors ] ifFalse: [ expectedDefects ]) add: aTestCase
]

{ #category : 'adding' }
TestResult >> addSkip: aTestCase [
	skipped add: aTestCase
]

{ #category : 'accessing' }
TestResult >> passed [
	"(TestCase run: #yourself) passed first selector >>> #yourself"
	^ expectedPasses , expectedDefects
]

{ #category : 'accessing' }
TestResult >> failures [
	"(TestCase run: #fail) failures first selector >>> #fail"
	^ unexpectedFailures , unexpectedPasses
]

{ #category : 'accessing' }
TestResult >> errors [
	"(TestCase run: #fly) errors first selector >>> #fly"
	^ errors
]

{ #category : 'accessing' }
TestResult >> skipped [
	^ skipped
]

{ #category : 'accessing' }
TestResult >> defects [
	^ errors , self failures
]

{ #category : 'accessing' }
TestResult >> expectedPasses [
	^ expectedPasses
]

{ #category : 'accessing' }
TestResult >> expectedDefects [
	^ expectedDefects
]

{ #category : 'accessing' }
TestResult >> unexpectedPasses [
	^ unexpectedPasses
]

{ #category : 'accessing' }
TestResult >> unexpectedFailures [
	^ unexpectedFailures
]

{ #category : 'accessing' }
TestResult >> tests [
	^ self passed , self defects , skipped
]

{ #category : 'counting' }
TestResult >> runCount [
	"(TestCase run: #skip) runCount >>> 0"
	^ self passedCount + self failureCount + self errorCount
]

{ #category : 'counting' }
TestResult >> passedCount [
	^ self passed size
]

{ #category : 'counting' }
TestResult >> failureCount [
	^ self failures size
]

{ #category : 'counting' }
TestResult >> errorCount [
	^ errors size
]

{ #category : 'counting' }
TestResult >> skippedCount [
	"(TestCase run: #skip) skippedCount >>> 1"
	^ skipped size
]

{ #category : 'counting' }
TestResult >> expectedPassCount [
	^ expectedPasses size
]

{ #category : 'counting' }
TestResult >> expectedDefectCount [
	^ expectedDefects size
]

{ #category : 'counting' }
TestResult >> unexpectedPassCount [
	^ unexpectedPasses size
]

{ #category : 'counting' }
TestResult >> unexpectedFailureCount [
	^ unexpectedFailures size
]

{ #category : 'testing' }
TestResult >> hasPassed [
	"(TestCase run: #fail) hasPassed >>> false"
	^ self defects isEmpty
]

{ #category : 'testing' }
TestResult >> hasFailures [
	"(TestCase run: #fly) hasFailures >>> false"
	^ self failureCount > 0
]

{ #category : 'testing' }
TestResult >> hasErrors [
	"(TestCase run: #halt) hasErrors >>> true"
	^ self errorCount > 0
]

{ #category : 'printing' }
TestResult >> printOn: aStream [
	"(TestCase run: #fail) printString
		>>> '1 ran, 0 passed, 0 skipped, 0 expected failures, 1 failure, 0 errors, 0 passed unexpected'"
	self runCount = 0 ifTrue: [ ^ aStream nextPutAll: 'No tests ran' ].
	aStream << self runCount << ' ran, ' << expectedPasses size << ' passed, ' << skipped size << ' skipped, '.
	{ 'expected failure' -> expectedDefects. 'failure' -> unexpectedFailures. 'error' -> errors } do: [ :each |
		aStream << each value size << ' ' << each key << (each value size = 1 ifTrue: [ ', ' ] ifFalse: [ 's, ' ]) ].
	aStream << unexpectedPasses size << ' passed unexpected'
]
