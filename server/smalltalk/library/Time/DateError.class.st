"
A date or a time of day does not exist, or a text does not spell one.
"
Class {
	#name : 'DateError',
	#superclass : 'Error',
	#package : 'Time'
}
