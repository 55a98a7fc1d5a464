Extension { #name : 'TranscriptStream' }

{ #category : 'clearing' }
TranscriptStream >> clear [
	"Removes what earlier scripts wrote, for everyone, once this script has committed."
	<primitive: 'server.clearTranscript'>
]
