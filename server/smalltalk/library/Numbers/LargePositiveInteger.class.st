"
Integers above SmallInteger maxVal. See Integer for the messages.
"
Class {
	#name : 'LargePositiveInteger',
	#superclass : 'Integer',
	#package : 'Numbers'
}
