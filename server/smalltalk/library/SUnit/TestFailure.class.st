"
An assertion in a test did not hold. It is no Error, so the code under test cannot swallow it by accident.
"
Class {
	#name : 'TestFailure',
	#superclass : 'Exception',
	#package : 'SUnit'
}

{ #category : 'signalling' }
TestFailure >> isResumable [
	"TestFailure new isResumable >>> false"
	^ false
]

{ #category : 'recording' }
TestFailure >> recordFor: aTestCase in: aTestResult [
	aTestResult addFailure: aTestCase
]
