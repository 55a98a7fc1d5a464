"
Code was not changed, because it is no longer what the editor started from: someone else changed it meanwhile.

Messages such as compile:classified:ifSourceIs: and comment:ifCommentIs: signal it. Read the code again, and
send them what is there now.
"
Class {
	#name : 'EditConflict',
	#superclass : 'Error',
	#package : 'WebHMI'
}

{ #category : 'signalling' }
EditConflict class >> signalAbout: aString [
	^ self signal: aString , ' was changed meanwhile, and is left as it is. Compare the two versions first.'
]
