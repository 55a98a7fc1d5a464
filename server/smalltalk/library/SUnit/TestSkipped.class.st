"
A test sent skip, and so counts as neither passed nor failed.
"
Class {
	#name : 'TestSkipped',
	#superclass : 'Exception',
	#package : 'SUnit'
}

{ #category : 'recording' }
TestSkipped >> recordFor: aTestCase in: aTestResult [
	aTestResult addSkip: aTestCase
]
