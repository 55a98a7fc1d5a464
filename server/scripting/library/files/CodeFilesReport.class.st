"
What CodeFiles has loaded. I print as a few sentences; ask me for `packages`, `leftOut` and `initialized`.
"
Class {
	#name : 'CodeFilesReport',
	#superclass : 'Object',
	#instVars : [ 'text', 'packages', 'leftOut', 'initialized' ],
	#package : 'WebHMI-Files'
}

{ #category : 'private' }
CodeFilesReport class >> from: values [
	^ self new setValues: values
]

{ #category : 'accessing' }
CodeFilesReport >> packages [
	"The names of the packages, in the order in which they were loaded."
	^ packages
]

{ #category : 'accessing' }
CodeFilesReport >> leftOut [
	"The paths of the files that belong to none of the packages."
	^ leftOut
]

{ #category : 'accessing' }
CodeFilesReport >> initialized [
	"The names of the classes that were sent initialize."
	^ initialized
]

{ #category : 'printing' }
CodeFilesReport >> printOn: aStream [
	aStream nextPutAll: text
]

{ #category : 'private' }
CodeFilesReport >> setValues: values [
	text := values first.
	packages := values second.
	leftOut := values third.
	initialized := values fourth
]
