Extension { #name : 'WebHMIElementType' }

{ #category : '*Tanks' }
WebHMIElementType class >> pump [
	^ (self named: 'pump') imageOn: 'img/pump-on.svg'; imageOff: 'img/pump-off.svg'
]

{ #category : '*Tanks' }
WebHMIElementType class >> tank [
	^ (self named: 'tank') imageOn: 'img/tank-on.svg'; imageOff: 'img/tank-off.svg'
]

{ #category : '*Tanks' }
WebHMIElementType class >> valve [
	^ (self named: 'valve') imageOn: 'img/valve-on.svg'; imageOff: 'img/valve-off.svg'
]
