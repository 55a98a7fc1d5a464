Extension { #name : 'TestCase' }

{ #category : 'accessing' }
TestCase class >> concreteTests [
	"The class name and selector of each test of this class or, if it is abstract, of its subclasses."
	^ (self isAbstract ifTrue: [ self allSubclasses reject: #isAbstract ] ifFalse: [ { self } ]) asArray
		flatCollect: [ :class | class allTestSelectors collect: [ :each | { class name. each } ] ]
]

{ #category : 'running' }
TestCase >> debugVerdict [
	"Answers #passed, #skipped or #expectedFailure. Any other end is let through, with its stack."
	"(TestCase selector: #yourself) debugVerdict >>> #passed"
	"(TestCase selector: #skip) debugVerdict >>> #skipped"
	| excused |
	excused := self isExpectedFailure ifTrue: [ TestSkipped , TestFailure , Error ] ifFalse: [ TestSkipped ].
	[ self debug ]
		on: excused
		do: [ :mishap | ^ (mishap isKindOf: TestSkipped) ifTrue: [ #skipped ] ifFalse: [ #expectedFailure ] ].
	self isExpectedFailure ifTrue: [ self fail: 'The test passed, but is marked as an expected failure.' ].
	^ #passed
]
