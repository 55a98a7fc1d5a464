"
Integers from minVal to maxVal, which take no memory of their own. A result beyond them becomes a large
integer by itself. See Integer for the messages.
"
Class {
	#name : 'SmallInteger',
	#superclass : 'Integer',
	#package : 'Numbers'
}

{ #category : 'constants' }
SmallInteger class >> maxVal [
	"(SmallInteger maxVal + 1) class >>> LargePositiveInteger"
	^ 9007199254740991
]

{ #category : 'constants' }
SmallInteger class >> minVal [
	"(SmallInteger minVal - 1) class >>> LargeNegativeInteger"
	^ self maxVal negated
]
