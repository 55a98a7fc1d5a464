"
Tests, and other suites, to be run together.

Get one from a test class with suite, or fill your own with addTest:. run answers a TestResult.
"
Class {
	#name : 'TestSuite',
	#superclass : 'Object',
	#instVars : [ 'name', 'tests' ],
	#package : 'SUnit'
}

{ #category : 'instance creation' }
TestSuite class >> named: aString [
	"(TestSuite named: 'Pumps') name >>> 'Pumps'"
	^ self new name: aString
]

{ #category : 'initialization' }
TestSuite >> initialize [
	tests := OrderedCollection new
]

{ #category : 'accessing' }
TestSuite >> name [
	^ name
]

{ #category : 'accessing' }
TestSuite >> name: aString [
	name := aString
]

{ #category : 'accessing' }
TestSuite >> tests [
	^ tests
]

{ #category : 'accessing' }
TestSuite >> addTest: aTest [
	"(TestSuite new addTest: (TestCase selector: #fail); tests) size >>> 1"
	^ tests add: aTest
]

{ #category : 'accessing' }
TestSuite >> addTests: someTests [
	^ tests addAll: someTests
]

{ #category : 'accessing' }
TestSuite >> resources [
	^ (tests asArray flatCollect: #resources) asSet asArray
]

{ #category : 'running' }
TestSuite >> run [
	"TestSuite new run printString >>> 'No tests ran'"
	^ self runWith: TestResult new
]

{ #category : 'running' }
TestSuite >> runWith: aTestResult [
	[ self run: aTestResult ] ensure: [ self resources do: #reset ].
	^ aTestResult
]

{ #category : 'running' }
TestSuite >> run: aTestResult [
	tests do: [ :each | each run: aTestResult ]
]
