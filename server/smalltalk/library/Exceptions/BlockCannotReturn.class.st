"
A block ran a ^ after the method or script that made it had ended.
"
Class {
	#name : 'BlockCannotReturn',
	#superclass : 'Error',
	#package : 'Exceptions'
}
