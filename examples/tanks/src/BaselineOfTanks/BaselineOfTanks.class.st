"
I load the tanks example, and put its plant on the map.
"
Class {
	#name : 'BaselineOfTanks',
	#superclass : 'BaselineOf',
	#category : 'BaselineOfTanks',
	#package : 'BaselineOfTanks'
}

{ #category : 'baselines' }
BaselineOfTanks >> baseline: spec [
	<baseline>
	spec for: #common do: [
		spec
			package: 'Tanks';
			package: 'Tanks-Tests' with: [ spec requires: #( 'Tanks' ) ];
			group: 'core' with: #( 'Tanks' );
			group: 'default' with: #( 'core' 'Tanks-Tests' );
			postLoadDoIt: #buildPlant ]
]

{ #category : 'do-its' }
BaselineOfTanks >> buildPlant [
	TankPlant new build
]
