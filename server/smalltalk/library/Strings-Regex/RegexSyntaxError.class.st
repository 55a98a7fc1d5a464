"
A string was used as a regular expression, but is not one, as in '(a' asRegex.
"
Class {
	#name : 'RegexSyntaxError',
	#superclass : 'Error',
	#package : 'Strings-Regex'
}
