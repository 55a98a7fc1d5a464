Extension { #name : 'Exception' }

{ #category : 'recording' }
Exception >> recordFor: aTestCase in: aTestResult [
	"Notes what it means for a test to end with this exception."
	aTestResult addError: aTestCase
]
