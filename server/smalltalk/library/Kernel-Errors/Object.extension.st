Extension { #name : 'Object' }

{ #category : 'errors' }
Object >> error: aString [
	"[ 3 error: 'Dry' ] on: Error do: #description >>> 'Error: Dry'"
	^ Error signal: aString
]

{ #category : 'errors' }
Object >> assert: aBlock [
	"[ self assert: 1 > 2 ] on: AssertionFailure do: #messageText >>> 'Assertion failed'"
	self assert: aBlock description: 'Assertion failed'
]

{ #category : 'errors' }
Object >> assert: aBlock description: aString [
	"[ self assert: [ false ] description: [ 'Dry' ] ] on: AssertionFailure do: #messageText >>> 'Dry'"
	aBlock value ifFalse: [ AssertionFailure signal: aString value ]
]

{ #category : 'errors' }
Object >> doesNotUnderstand: aMessage [
	"Sent in place of a message for which there is no method."
	^ MessageNotUnderstood new message: aMessage; receiver: self; signal
]

{ #category : 'errors' }
Object >> subclassResponsibility [
	"[ 3 subclassResponsibility ] on: Error do: #class >>> SubclassResponsibility"
	^ SubclassResponsibility signal: self className , ' must define this method itself.'
]

{ #category : 'errors' }
Object >> shouldNotImplement [
	"[ 3 shouldNotImplement ] on: Error do: #class >>> ShouldNotImplement"
	^ ShouldNotImplement signal: 'This message does not suit ' , self className withArticle , '.'
]

{ #category : 'errors' }
Object >> notYetImplemented [
	"[ 3 notYetImplemented ] on: Error do: #class >>> NotYetImplemented"
	^ NotYetImplemented signal: 'This method of ' , self className , ' is still to be written.'
]

{ #category : 'errors' }
Object >> shouldBeImplemented [
	"[ 3 shouldBeImplemented ] on: Error do: #class >>> ShouldBeImplemented"
	^ ShouldBeImplemented signal: self className , ' should implement this method, but does not yet.'
]

{ #category : 'errors' }
Object >> notify: aString [
	"[ self notify: 'Low' ] on: Warning do: #messageText >>> 'Low'"
	^ Warning signal: aString
]

{ #category : 'errors' }
Object >> halt [
	"[ self halt. 1 ] on: Halt do: #resume >>> 1"
	Halt signal
]

{ #category : 'errors' }
Object >> halt: aString [
	Halt signal: aString
]

{ #category : 'errors' }
Object >> flag: aSymbol [
	"Marks a place in a method for its readers, and does nothing."
]

{ #category : 'left out' }
Object >> become: anObject [
	"[ 'a' become: 'b' ] on: Error do: #class >>> NotSupported"
	NotSupported signal: 'become: is left out. Assign the new object to your variables instead.'
]

{ #category : 'left out' }
Object >> becomeForward: anObject [
	self become: anObject
]

{ #category : 'left out' }
Object >> browse [
	"[ Point browse ] on: Error do: #class >>> NotSupported"
	NotSupported signal: 'browse is left out, as a script opens no windows. Use definition, selectors and sourceCodeAt:.'
]
