"
Two collections that are walked side by side, as by with:do:, differ in size.
"
Class {
	#name : 'SizeMismatch',
	#superclass : 'Error',
	#package : 'Exceptions'
}
