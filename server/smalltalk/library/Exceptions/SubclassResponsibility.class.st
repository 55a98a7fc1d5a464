"
A class left out a method that its superclass needs each subclass to define.
"
Class {
	#name : 'SubclassResponsibility',
	#superclass : 'Error',
	#package : 'Exceptions'
}
