"
The result of one test as the webhmi test command reads it: it prints as JSON.

The command asks testsOf: for a class's tests, and runs each with run:.
"
Class {
	#name : 'CommandLineTestResult',
	#superclass : 'TestResult',
	#instVars : [ 'mishap' ],
	#package : 'SUnit'
}

{ #category : 'running' }
CommandLineTestResult class >> testsOf: aClass [
	"The names of the test methods, as in 'TankTest>>testFill VesselTest>>testDrain'."
	"CommandLineTestResult testsOf: Point >>> ''"
	((aClass inheritsFrom: TestCase) and: [ aClass isAbstract not ]) ifFalse: [ ^ '' ].
	^ String streamContents: [ :stream |
		aClass allTestSelectors do: [ :each |
			stream << (aClass whichClassIncludesSelector: each) name << '>>' << each << ' ' ] ]
]

{ #category : 'running' }
CommandLineTestResult class >> run: aTestCase [
	^ TestSuite new addTest: aTestCase; runWith: self new
]

{ #category : 'running' }
CommandLineTestResult >> noteMishap: anException [
	| cause |
	cause := (anException isKindOf: UnhandledError) ifTrue: [ anException exception ] ifFalse: [ anException ].
	mishap := self jsonWithStackFor: cause className saying: cause reportText
]

{ #category : 'accessing' }
CommandLineTestResult >> verdict [
	"(CommandLineTestResult run: (TestCase selector: #skip)) verdict >>> #skipped"
	^ ({ #passed -> expectedPasses. #unexpectedPass -> unexpectedPasses. #expectedFailure -> expectedDefects.
		#failure -> unexpectedFailures. #error -> errors. #skipped -> skipped }
		detect: [ :each | each value notEmpty ]) key
]

{ #category : 'printing' }
CommandLineTestResult >> printOn: aStream [
	aStream << '{"verdict":"' << self verdict << '","mishap":' << (mishap ifNil: [ 'null' ]) << '}'
]

{ #category : 'private' }
CommandLineTestResult >> jsonWithStackFor: className saying: aString [
	<primitive: 'CommandLineTestResult.jsonWithStackFor:saying:'>
]
