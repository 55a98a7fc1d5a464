"
A script asked for more than a stated limit allows, such as a text that is too long or one element too many. My message names the limit.
"
Class {
	#name : #LimitExceeded,
	#superclass : #Error,
	#package : 'WebHMI'
}
