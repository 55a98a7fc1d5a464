"
I turn your classes and methods into the text of files, and back. Scripts cannot reach a disk, so a file here is a path and a text, as in { 'Tank.class.st' -> '…' } or a Dictionary.

File out with `tonelOf:` and `chunksOf:`. File in with `fileIn:`, which only adds and changes, or with `load:`, which follows a baseline and replaces whole packages. Both answer a CodeFilesReport.

A file with an error ends the script with its path and line. No handler sees that, so half a load is never kept.
"
Class {
	#name : 'CodeFiles',
	#superclass : 'Object',
	#package : 'WebHMI-Files'
}

{ #category : 'filing in' }
CodeFiles class >> fileIn: textOrFiles [
	"Each text is Tonel, chunk format or a script."
	"(CodeFiles fileIn: '3 + 4') printString >>> 'No class or method changed.'"
	^ CodeFilesReport from: (self basicFileIn: (self pairsIn: textOrFiles))
]

{ #category : 'filing in' }
CodeFiles class >> load: files [
	"Loads what the baseline among the files names, or without one every package. What a package's folder lacks is removed."
	^ self load: files groups: #()
]

{ #category : 'filing in' }
CodeFiles class >> load: files groups: names [
	"Loads these of the baseline's groups and packages, and what they require. 'ALL' is every package."
	^ CodeFilesReport from: (self basicLoad: (self pairsIn: files) groups: (self listOf: names))
]

{ #category : 'filing out' }
CodeFiles class >> tonelOf: namesOrClasses [
	"The texts by their paths, for a package's name, a class or a collection of these."
	| files |
	files := OrderedDictionary new.
	(self with: namesOrClasses do: [ :names :classNames | self tonelOf: names classes: classNames ])
		do: [ :pair | files at: pair first put: pair last ].
	^ files
]

{ #category : 'filing out' }
CodeFiles class >> chunksOf: namesOrClasses [
	"One text in chunk format, for a package's name, a class or a collection of these."
	^ self with: namesOrClasses do: [ :names :classNames | self chunksOf: names classes: classNames ]
]

{ #category : 'large code' }
CodeFiles class >> keepPart: pairs under: aKey [
	"Holds pieces of files, each an Array of a path and a text, for code that is too large for one script."
	<primitive: 'codeFiles.keep'>
]

{ #category : 'large code' }
CodeFiles class >> takeParts: count under: aKey [
	"The files that so many sends of keepPart:under: have brought."
	<primitive: 'codeFiles.take'>
]

{ #category : 'private' }
CodeFiles class >> pairsIn: files [
	files isString ifTrue: [ ^ { { 'text'. files } } ].
	files isDictionary ifTrue: [ ^ self pairsIn: files associations ].
	^ (self listOf: files) collect: [ :each |
		(each isKindOf: Association) ifTrue: [ { each key. each value } ] ifFalse: [ each ] ]
]

{ #category : 'private' }
CodeFiles class >> listOf: oneOrMany [
	^ (oneOrMany isCollection and: [ oneOrMany isString not ])
		ifTrue: [ oneOrMany asArray ]
		ifFalse: [ { oneOrMany } ]
]

{ #category : 'private' }
CodeFiles class >> with: namesOrClasses do: aBlock [
	| all |
	all := self listOf: namesOrClasses.
	^ aBlock
		value: (all reject: [ :each | each isKindOf: Class ])
		value: ((all select: [ :each | each isKindOf: Class ]) collect: #name)
]

{ #category : 'private' }
CodeFiles class >> basicFileIn: pairs [
	<primitive: 'codeFiles.fileIn'>
]

{ #category : 'private' }
CodeFiles class >> basicLoad: pairs groups: names [
	<primitive: 'codeFiles.load'>
]

{ #category : 'private' }
CodeFiles class >> tonelOf: names classes: classNames [
	<primitive: 'codeFiles.tonel'>
]

{ #category : 'private' }
CodeFiles class >> chunksOf: names classes: classNames [
	<primitive: 'codeFiles.chunks'>
]
