Extension { #name : 'WebHMIElement' }

{ #category : 'arranging' }
WebHMIElement class >> arrange [
	"Lays the whole map out by force: links pull their ends together, and elements push each other apart."
	self arrange: self elements
]

{ #category : 'arranging' }
WebHMIElement class >> arrange: someElements [
	"Lays these out by force, about where they are and clear of all others, which stay."
	self privateArrangeByForce: someElements asArray
]

{ #category : 'arranging' }
WebHMIElement class >> arrangeInTiers [
	"Lays the whole map out from its core down: routers and firewalls, then switches, then servers and workstations."
	self arrangeInTiers: self elements
]

{ #category : 'arranging' }
WebHMIElement class >> arrangeInTiers: someElements [
	"Lays these out in tiers, about where they are and clear of all others, which stay."
	self privateArrangeInTiers: someElements asArray
]

{ #category : 'private' }
WebHMIElement class >> privateArrangeByForce: anArray [
	<primitive: 'elements.arrangeByForce'>
]

{ #category : 'private' }
WebHMIElement class >> privateArrangeInTiers: anArray [
	<primitive: 'elements.arrangeInTiers'>
]
