"
A handler sent resume: to an exception that answers false to isResumable.
"
Class {
	#name : 'IllegalResumeAttempt',
	#superclass : 'Error',
	#package : 'Exceptions'
}
