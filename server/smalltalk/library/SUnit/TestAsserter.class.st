"
The assertions of a test. Each signals a TestFailure that says what was found and what was expected.

The usual ones are assert:, deny:, assert:equals:, assert:closeTo:, assertCollection:hasSameElements:,
should:raise: and fail. skip leaves the test out.
"
Class {
	#name : 'TestAsserter',
	#superclass : 'Object',
	#package : 'SUnit'
}

{ #category : 'asserting' }
TestAsserter >> assert: aBooleanOrBlock [
	"[ TestCase new assert: 1 > 2 ] on: TestFailure do: #messageText >>> 'Assertion failed'"
	self assert: aBooleanOrBlock description: 'Assertion failed'
]

{ #category : 'asserting' }
TestAsserter >> assert: aBooleanOrBlock description: aStringOrBlock [
	"[ TestCase new assert: [ false ] description: [ 'Dry' ] ] on: TestFailure do: #messageText >>> 'Dry'"
	aBooleanOrBlock value ifFalse: [ self fail: aStringOrBlock value ]
]

{ #category : 'asserting' }
TestAsserter >> deny: aBooleanOrBlock [
	"[ TestCase new deny: true ] on: TestFailure do: #messageText >>> 'Denial failed'"
	self deny: aBooleanOrBlock description: 'Denial failed'
]

{ #category : 'asserting' }
TestAsserter >> deny: aBooleanOrBlock description: aStringOrBlock [
	aBooleanOrBlock value ifTrue: [ self fail: aStringOrBlock value ]
]

{ #category : 'asserting' }
TestAsserter >> fail [
	"[ TestCase new fail ] on: TestFailure do: #messageText >>> 'Assertion failed'"
	self assert: false
]

{ #category : 'asserting' }
TestAsserter >> fail: aString [
	TestFailure signal: aString
]

{ #category : 'comparing' }
TestAsserter >> assert: actual equals: expected [
	"[ TestCase new assert: 3 equals: 4 ] on: TestFailure do: #messageText >>> 'Got 3 instead of 4.'"
	self
		assert: expected = actual
		description: [ self describe: 'Got {1} instead of {2}.' with: actual with: expected ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual equals: unwanted [
	"[ TestCase new deny: 3 equals: 3.0 ] on: TestFailure do: #messageText >>> 'Unexpected equality of 3 and 3.0.'"
	self
		deny: unwanted = actual
		description: [ self describe: 'Unexpected equality of {1} and {2}.' with: actual with: unwanted ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual identicalTo: expected [
	"[ TestCase new assert: 3 identicalTo: 3.0 ] on: TestFailure do: #messageText >>> '3 is not identical to 3.0.'"
	self
		assert: expected == actual
		description: [ self describe: '{1} is not identical to {2}.' with: actual with: expected ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual identicalTo: unwanted [
	"[ TestCase new deny: #a identicalTo: #a ] on: TestFailure do: #class >>> TestFailure"
	self
		deny: unwanted == actual
		description: [ self describe: '{1} is identical to {2}.' with: actual with: unwanted ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual closeTo: expected [
	"[ TestCase new assert: 0.5 closeTo: 0.6 ] on: TestFailure do: #messageText >>> '0.5 is not close to 0.6.'"
	self
		assert: (actual closeTo: expected)
		description: [ self describe: '{1} is not close to {2}.' with: actual with: expected ]
]

{ #category : 'comparing' }
TestAsserter >> assert: actual closeTo: expected precision: tolerance [
	"[ TestCase new assert: 0.5 closeTo: 0.6 precision: 0.2. #held ] on: TestFailure do: #class >>> #held"
	self
		assert: (actual closeTo: expected precision: tolerance)
		description: [ self describe: '{1} is not close to {2}.' with: actual with: expected ]
]

{ #category : 'comparing' }
TestAsserter >> deny: actual closeTo: unwanted [
	"[ TestCase new deny: 0.1 + 0.2 closeTo: 0.3 ] on: TestFailure do: #class >>> TestFailure"
	self
		deny: (actual closeTo: unwanted)
		description: [ self describe: '{1} is close to {2}.' with: actual with: unwanted ]
]

{ #category : 'collections' }
TestAsserter >> assertEmpty: aCollection [
	"[ TestCase new assertEmpty: #(1) ] on: TestFailure do: #messageText >>> '#(1) should have been empty'"
	self assert: aCollection isEmpty description: [ aCollection shortPrintString , ' should have been empty' ]
]

{ #category : 'collections' }
TestAsserter >> denyEmpty: aCollection [
	"[ TestCase new denyEmpty: #() ] on: TestFailure do: #messageText >>> '#() should not have been empty'"
	self deny: aCollection isEmpty description: [ aCollection shortPrintString , ' should not have been empty' ]
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual equals: expected [
	self assert: actual equals: expected
]

{ #category : 'collections' }
TestAsserter >> denyCollection: actual equals: unwanted [
	self deny: actual equals: unwanted
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual hasSameElements: expected [
	"Order and repeats do not count."
	"[ TestCase new assertCollection: #(1 2) hasSameElements: #(3 1) ] on: TestFailure do: #messageText
		>>> 'The collections differ. Additional: #(2). Missing: #(3).'"
	| additional missing |
	additional := self elementsOf: actual notIn: expected.
	missing := self elementsOf: expected notIn: actual.
	self
		assert: (additional isEmpty and: [ missing isEmpty ])
		description: [
			self describe: 'The collections differ. Additional: {1}. Missing: {2}.' with: additional with: missing ]
]

{ #category : 'collections' }
TestAsserter >> denyCollection: actual hasSameElements: unwanted [
	"[ TestCase new denyCollection: #(1 2) hasSameElements: #(2 1) ] on: TestFailure do: #class >>> TestFailure"
	self
		deny: (self elementsOf: actual notIn: unwanted) isEmpty & (self elementsOf: unwanted notIn: actual) isEmpty
		description: [ self describe: '{1} has the same elements as {2}.' with: actual with: unwanted ]
]

{ #category : 'collections' }
TestAsserter >> assertCollection: actual includesAll: expected [
	"[ TestCase new assertCollection: #(1) includesAll: #(1 2) ] on: TestFailure do: #messageText
		>>> '#(1) lacks #(2).'"
	| missing |
	missing := self elementsOf: expected notIn: actual.
	self
		assert: missing isEmpty
		description: [ self describe: '{1} lacks {2}.' with: actual with: missing ]
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock [
	self assert: aBlock
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock [
	self deny: aBlock
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions [
	"[ TestCase new should: [ 1 ] raise: ZeroDivide ] on: TestFailure do: #messageText
		>>> 'Expected ZeroDivide, but nothing was signalled.'"
	self should: aBlock raise: exceptions withExceptionDo: [ :exception | ]
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions description: aString [
	"[ TestCase new should: [ 1 ] raise: Error description: 'Calm' ] on: TestFailure do: #messageText >>> 'Calm'"
	aBlock on: exceptions do: [ ^ self ].
	self fail: aString value
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions withExceptionDo: checkBlock [
	"| seen | TestCase new should: [ 7 / 0 ] raise: Error withExceptionDo: [ :e | seen := e dividend ]. seen >>> 7"
	aBlock on: exceptions do: [ :exception | checkBlock cull: exception. ^ self ].
	self fail: 'Expected ' , exceptions printString , ', but nothing was signalled.'
]

{ #category : 'exceptions' }
TestAsserter >> should: aBlock raise: exceptions whoseDescriptionIncludes: substring description: aString [
	"[ TestCase new should: [ self error: 'Dry' ] raise: Error whoseDescriptionIncludes: 'Wet' description: 'No' ]
		on: TestFailure do: #messageText >>> 'No'"
	aBlock on: exceptions do: [ :exception |
		^ self assert: (exception description includesSubstring: substring) description: aString ].
	self fail: aString value
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptions [
	"[ TestCase new shouldnt: [ 1 / 0 ] raise: Error ] on: TestFailure do: #messageText >>> 'Unexpected ZeroDivide'"
	aBlock on: exceptions do: [ :exception | self fail: 'Unexpected ' , exception description ]
]

{ #category : 'exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptions description: aString [
	aBlock on: exceptions do: [ self fail: aString value ]
]

{ #category : 'skipping' }
TestAsserter >> skip [
	"[ TestCase new skip ] on: TestSkipped do: #class >>> TestSkipped"
	TestSkipped signal
]

{ #category : 'skipping' }
TestAsserter >> skip: reason [
	"[ TestCase new skip: 'No pump' ] on: TestSkipped do: #messageText >>> 'No pump'"
	TestSkipped signal: reason
]

{ #category : 'skipping' }
TestAsserter >> skipUnless: aBooleanOrBlock [
	aBooleanOrBlock value ifFalse: [ self skip ]
]

{ #category : 'private' }
TestAsserter >> describe: template with: first with: second [
	^ template format: { first printStringLimitedTo: 500. second printStringLimitedTo: 500 }
]

{ #category : 'private' }
TestAsserter >> elementsOf: aCollection notIn: another [
	| others |
	others := another asArray asSet.
	^ aCollection asArray reject: [ :each | others includes: each ]
]

{ #category : 'timing' }
TestAsserter >> should: aBlock notTakeMoreThan: aDuration [
	"Answers the value of the block, which runs to its end before it is judged."
	"TestCase new should: [ 7 ] notTakeMoreThan: 1 minute >>> 7"
	"[ TestCase new should: [ 7 ] notTakeMoreThan: -1 seconds ] on: TestFailure do: #class >>> TestFailure"
	| result taken |
	taken := [ result := aBlock value ] timeToRun.
	self assert: taken <= aDuration description: [ self describe: 'Took {1}, more than {2}.' with: taken with: aDuration ].
	^ result
]

{ #category : 'timing' }
TestAsserter >> should: aBlock notTakeMoreThanMilliseconds: count [
	"TestCase new should: [ 7 ] notTakeMoreThanMilliseconds: 60000 >>> 7"
	^ self should: aBlock notTakeMoreThan: count milliSeconds
]
