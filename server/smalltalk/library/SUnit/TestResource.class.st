"
Something costly that the tests of a suite share.

Make a subclass with setUp and tearDown, name it in the test class's class-side resources, and reach it with
current. It is set up when first needed, and torn down when the suite ends.
"
Class {
	#name : 'TestResource',
	#superclass : 'TestAsserter',
	#classInstVars : [ 'current' ],
	#package : 'SUnit'
}

{ #category : 'accessing' }
TestResource class >> current [
	"[ TestResource current == TestResource current ] ensure: [ TestResource reset ] >>> true"
	^ current ifNil: [ current := self new setUp; yourself ]
]

{ #category : 'accessing' }
TestResource class >> reset [
	| finished |
	finished := current.
	current := nil.
	finished ifNotNil: [ finished tearDown ]
]

{ #category : 'running' }
TestResource >> setUp [
	"Sent before the first test that needs the resource."
]

{ #category : 'running' }
TestResource >> tearDown [
	"Sent after the last test of the suite."
]
