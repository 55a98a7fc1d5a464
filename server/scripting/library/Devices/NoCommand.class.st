"
I am signalled when a script switches an element that is bound to a device, and none of its sources has a command.
"
Class {
	#name : #NoCommand,
	#superclass : #InvalidValue,
	#package : 'WebHMI'
}
