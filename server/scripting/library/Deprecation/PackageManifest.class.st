"
A subclass of mine speaks for the package that it is in.

To deprecate a package and all its classes, give the subclass a class-side `isDeprecated` that answers true:

	PackageManifest subclass: #ManifestOldPlant instanceVariableNames: '' classVariableNames: '' package: 'OldPlant'.
	(Smalltalk at: #ManifestOldPlant) class compile: 'isDeprecated ^ true'.
	Deprecation deprecatedPackageNames
"
Class {
	#name : 'PackageManifest',
	#superclass : 'Object',
	#package : 'Deprecation'
}

{ #category : 'testing' }
PackageManifest class >> isDeprecated [
	"PackageManifest isDeprecated >>> false"
	^ false
]
