"
A list that is quick to change at both ends, for code that expects Pharo's class of this name.

Use add:, addFirst:, removeFirst and removeLast. It holds its elements directly, so there are no links to see.
"
Class {
	#name : 'LinkedList',
	#superclass : 'OrderedCollection',
	#package : 'Collections'
}
