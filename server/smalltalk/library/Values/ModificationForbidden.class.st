"
Something tried to change a slot of a Value that is already built. Make a changed copy with copyWith: instead.
"
Class {
	#name : 'ModificationForbidden',
	#superclass : 'Error',
	#package : 'Values'
}
