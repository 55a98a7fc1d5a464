"
Something doubtful, which a handler may let pass with resume. Unhandled, it ends the script as an error
does.
"
Class {
	#name : 'Warning',
	#superclass : 'Exception',
	#package : 'Exceptions'
}
