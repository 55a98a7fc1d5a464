Extension { #name : 'Object' }

{ #category : 'deprecating' }
Object >> deprecated: advice [
	"Says that the method which sends this should no longer be used. See Deprecation."
	"([ 3 deprecated: 'Use 4' ] on: Deprecation do: #explanation) >>> 'Use 4'"
	(Deprecation new explanation: advice on: nil in: nil) announce
]

{ #category : 'deprecating' }
Object >> deprecated: advice on: aDate in: aVersion [
	"Also says since when."
	(Deprecation new explanation: advice on: aDate in: aVersion) announce
]

{ #category : 'deprecating' }
Object >> deprecated: advice transformWith: rule [
	"Also rewrites the call in the calling method, by a rule such as '`@receiver old: `@a' -> '`@receiver new: `@a'."
	(Deprecation new explanation: advice on: nil in: nil) transformWith: rule when: true
]

{ #category : 'deprecating' }
Object >> deprecated: advice transformWith: rule when: aBlock [
	"Rewrites the call only if the block answers true. It may take the Deprecation."
	(Deprecation new explanation: advice on: nil in: nil) transformWith: rule when: aBlock
]

{ #category : 'deprecating' }
Object >> deprecated: advice on: aDate in: aVersion transformWith: rule [
	(Deprecation new explanation: advice on: aDate in: aVersion) transformWith: rule when: true
]

{ #category : 'deprecating' }
Object >> deprecated: advice on: aDate in: aVersion transformWith: rule when: aBlock [
	(Deprecation new explanation: advice on: aDate in: aVersion) transformWith: rule when: aBlock
]
