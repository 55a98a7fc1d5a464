"
Code used a name that is not defined, or read a workspace variable before it was assigned.
"
Class {
	#name : 'UndeclaredVariable',
	#superclass : 'Error',
	#package : 'Exceptions'
}
