"
Integers below SmallInteger minVal. See Integer for the messages.
"
Class {
	#name : 'LargeNegativeInteger',
	#superclass : 'Integer',
	#package : 'Numbers'
}
