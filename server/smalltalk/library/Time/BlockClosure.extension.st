Extension { #name : 'BlockClosure' }

{ #category : 'timing' }
BlockClosure >> timeToRun [
	"[ 3 + 4 ] timeToRun < 1 minute >>> true"
	^ (Time microsecondsToRun: self) microSeconds
]
