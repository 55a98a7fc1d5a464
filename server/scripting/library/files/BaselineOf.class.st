"
A subclass of mine says which packages make up a project, and in which order they load. Give it a package of its own, and a `baseline:` method that describes the project to a BaselineSpec:

	baseline: spec
		<baseline>
		spec for: #common do: [
			spec
				package: 'Tanks';
				package: 'Tanks-Tests' with: [ spec requires: #( 'Tanks' ) ] ]

`webhmi load DIR`, the Files tool and `CodeFiles load:` follow it.
"
Class {
	#name : 'BaselineOf',
	#superclass : 'Object',
	#package : 'WebHMI-Files'
}

{ #category : 'baselines' }
BaselineOf >> baseline: spec [
	"Describes the project's packages and groups to a BaselineSpec."
	^ self subclassResponsibility
]

{ #category : 'private' }
BaselineOf >> parts [
	| spec |
	spec := BaselineSpec new.
	self baseline: spec.
	^ spec parts
]

{ #category : 'private' }
BaselineOf >> runDoIt: selector [
	"Pharo passes a loader and a package's spec to a method that takes arguments. There are none here."
	^ self perform: selector asSymbol withArguments: (Array new: selector asSymbol numArgs)
]
