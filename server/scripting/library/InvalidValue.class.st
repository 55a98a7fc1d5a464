"
I am signalled when the map refuses a value: an empty name, a usage outside 0 to 100, a position that is not finite. My `messageText` says what is allowed.

	[ WebHMIElement createElement: '' withType: WebHMIElementType router ]
		on: InvalidValue do: [ :error | error messageText ]
"
Class {
	#name : #InvalidValue,
	#superclass : #Error,
	#package : 'WebHMI'
}
