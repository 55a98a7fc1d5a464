"
I am signalled when an element is given a name that another has. Names on a map are unique.
"
Class {
	#name : #NameTaken,
	#superclass : #InvalidValue,
	#package : 'WebHMI'
}
