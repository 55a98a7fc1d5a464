"
I am signalled when a block cannot be kept for later, as for a step of a WebHMIAction. My `messageText` names what stands in the way.
"
Class {
	#name : #BlockNotStorable,
	#superclass : #Error,
	#package : 'WebHMI'
}
