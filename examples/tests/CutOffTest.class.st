"
Run these with: webhmi test examples/tests
"
Class {
	#name : 'CutOffTest',
	#superclass : 'TestCase',
	#instVars : [ 'uplink', 'desk' ],
	#package : 'Examples'
}

{ #category : 'running' }
CutOffTest >> setUp [
	"Each test's changes to the map are rolled back, so there is nothing to tear down."
	super setUp.
	uplink := WebHMIElement new createElement: 'test-uplink' withType: (WebHMIElementType named: 'switch').
	desk := WebHMIElement new createElement: 'test-desk' withType: (WebHMIElementType named: 'workstation').
	desk linkTo: uplink
]

{ #category : 'tests' }
CutOffTest >> testIsReachedThroughItsUplink [
	self assertCollection: desk neighbours hasSameElements: { uplink }.
	self deny: desk isCutOff
]

{ #category : 'tests' }
CutOffTest >> testIsCutOffWhenItsUplinkIsOff [
	uplink switch.
	self assert: desk isCutOff
]

{ #category : 'tests' }
CutOffTest >> testCannotBeAskedOnceRemoved [
	desk remove.
	self should: [ desk isCutOff ] raise: NotFound
]
