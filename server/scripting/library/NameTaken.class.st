"
I am signalled when an element is given a name that another has. Names on a map are unique.

	[ 2 timesRepeat: [ WebHMIElement createElement: 'twin' withType: WebHMIElementType router ] ]
		on: NameTaken do: [ :error | error messageText ]
"
Class {
	#name : #NameTaken,
	#superclass : #InvalidValue,
	#package : 'WebHMI'
}
