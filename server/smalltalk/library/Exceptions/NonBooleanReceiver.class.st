"
The condition of ifTrue:, and:, whileTrue: or one of their kin was neither true nor false.
"
Class {
	#name : 'NonBooleanReceiver',
	#superclass : 'Error',
	#package : 'Exceptions'
}
