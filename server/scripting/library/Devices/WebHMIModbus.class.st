"
I poll one unit over Modbus TCP, and give its coils, inputs and registers as my element's `#state`, `#usage` or any other property. Addresses count from 0, as on the wire: what a manual calls 40001 is holding register 0.

Make me with `host:port:`, and add what to read with `coil:property:`, `discreteInput:property:`, `holdingRegister:type:scale:property:` and `inputRegister:type:scale:property:`. `commandCoil:` or `commandRegister:on:off:` lets my element be switched, and `writable:min:max:` makes a property a set point.

	(WebHMIModbus host: '127.0.0.1' port: 502)
		unit: 3;
		inputRegister: 0 type: #int16 scale: 0.1 property: #temperature;
		commandCoil: 0
"
Class {
	#name : #WebHMIModbus,
	#superclass : #WebHMISource,
	#package : 'WebHMI'
}

{ #category : 'accessing' }
WebHMIModbus class >> driverName [
	^ 'modbus'
]

{ #category : 'instance creation' }
WebHMIModbus class >> host: aHost port: aPort [
	"((WebHMIModbus host: '127.0.0.1' port: 502) settings at: #port) >>> 502"
	^ self new host: aHost; port: aPort
]

{ #category : 'settings' }
WebHMIModbus >> host: aNameOrAddress [
	"The device, or the gateway before it."
	self setting: #host put: aNameOrAddress
]

{ #category : 'settings' }
WebHMIModbus >> port: aNumber [
	"502 unless given."
	self setting: #port put: aNumber
]

{ #category : 'settings' }
WebHMIModbus >> unit: aNumber [
	"The unit identifier, from 0 to 255; 1 unless given."
	self setting: #unit put: aNumber
]

{ #category : 'settings' }
WebHMIModbus >> wordOrder: aSymbol [
	"Which register of a longer value has the lower address: #highFirst, unless given, or #lowFirst."
	self setting: #wordOrder put: aSymbol
]

{ #category : 'points' }
WebHMIModbus >> coil: anAddress property: aName [
	"Reads a coil as true or false."
	self setting: #coils addRow: { #coil -> anAddress. #property -> aName }
]

{ #category : 'points' }
WebHMIModbus >> discreteInput: anAddress property: aName [
	"Reads a discrete input as true or false."
	self setting: #discreteInputs addRow: { #discreteInput -> anAddress. #property -> aName }
]

{ #category : 'points' }
WebHMIModbus >> holdingRegister: anAddress property: aName [
	"Reads a holding register as a #uint16."
	self holdingRegister: anAddress type: nil property: aName
]

{ #category : 'points' }
WebHMIModbus >> holdingRegister: anAddress type: aType property: aName [
	"The type is #int16, #uint16, #int32, #uint32, #float32, #float64, or #bit0 to #bit15."
	self holdingRegister: anAddress type: aType scale: nil property: aName
]

{ #category : 'points' }
WebHMIModbus >> holdingRegister: anAddress type: aType scale: aScale property: aName [
	"The reading is the value times the scale."
	self holdingRegister: anAddress type: aType scale: aScale offset: nil property: aName
]

{ #category : 'points' }
WebHMIModbus >> holdingRegister: anAddress type: aType scale: aScale offset: anOffset property: aName [
	"The reading is the value times the scale, plus the offset."
	self setting: #holdingRegisters addRow: {
		#holdingRegister -> anAddress. #type -> aType. #scale -> aScale. #offset -> anOffset. #property -> aName }
]

{ #category : 'points' }
WebHMIModbus >> inputRegister: anAddress property: aName [
	"Reads an input register as a #uint16."
	self inputRegister: anAddress type: nil property: aName
]

{ #category : 'points' }
WebHMIModbus >> inputRegister: anAddress type: aType property: aName [
	"The type is #int16, #uint16, #int32, #uint32, #float32, #float64, or #bit0 to #bit15."
	self inputRegister: anAddress type: aType scale: nil property: aName
]

{ #category : 'points' }
WebHMIModbus >> inputRegister: anAddress type: aType scale: aScale property: aName [
	"The reading is the value times the scale."
	self inputRegister: anAddress type: aType scale: aScale offset: nil property: aName
]

{ #category : 'points' }
WebHMIModbus >> inputRegister: anAddress type: aType scale: aScale offset: anOffset property: aName [
	"The reading is the value times the scale, plus the offset."
	self setting: #inputRegisters addRow: {
		#inputRegister -> anAddress. #type -> aType. #scale -> aScale. #offset -> anOffset. #property -> aName }
]

{ #category : 'commands' }
WebHMIModbus >> commandCoil: anAddress [
	"The coil that switching writes. Unless another address gives #state, it is read back for that."
	self setting: #commandCoil put: anAddress
]

{ #category : 'commands' }
WebHMIModbus >> commandRegister: anAddress [
	"The holding register that switching writes. Unless another address gives #state, it is read back for that."
	self setting: #commandRegister put: anAddress
]

{ #category : 'commands' }
WebHMIModbus >> commandRegister: anAddress on: onNumber off: offNumber [
	"The holding register that switching writes, and the values."
	self commandRegister: anAddress; onValue: onNumber; offValue: offNumber
]

{ #category : 'commands' }
WebHMIModbus >> onValue: aNumber [
	"What switching on writes to the command register; 1 unless given."
	self setting: #onValue put: aNumber
]

{ #category : 'commands' }
WebHMIModbus >> offValue: aNumber [
	"What switching off writes to the command register; 0 unless given."
	self setting: #offValue put: aNumber
]

{ #category : 'set points' }
WebHMIModbus >> writable: aName [
	"Lets at:put: write the coil or holding register that gives this property."
	self writable: aName min: nil max: nil
]

{ #category : 'set points' }
WebHMIModbus >> writable: aName min: least max: most [
	"The same, and a value outside these bounds is refused. They are in the reading's units; nil is no bound."
	self setting: #setPoints addRow: { #writable -> aName. #min -> least. #max -> most }
]
