"
The growable row of characters inside a WriteStream on a string. Use the stream instead.

It offers size, at:, at:put:, append:, appendAll: and copyFrom:to:.
"
Class {
	#name : 'TextStorage',
	#superclass : 'Object',
	#package : 'Streams'
}

{ #category : 'instance creation' }
TextStorage class >> new [
	<primitive: 'TextStorage class.new'>
]

{ #category : 'accessing' }
TextStorage >> size [
	<primitive: 'TextStorage.size'>
]

{ #category : 'accessing' }
TextStorage >> at: index [
	<primitive: 'TextStorage.at:'>
	^ SubscriptOutOfBounds signalFor: index upperBound: self size
]

{ #category : 'accessing' }
TextStorage >> at: index put: aCharacter [
	<primitive: 'TextStorage.at:put:'>
	^ SubscriptOutOfBounds signalFor: index upperBound: self size
]

{ #category : 'adding' }
TextStorage >> append: aCharacter [
	<primitive: 'TextStorage.append:'>
]

{ #category : 'adding' }
TextStorage >> appendAll: characters [
	<primitive: 'TextStorage.appendAll:'>
	self appendAll: (String withAll: characters)
]

{ #category : 'copying' }
TextStorage >> copyFrom: start to: stop [
	"Answers a String."
	<primitive: 'TextStorage.copyFrom:to:'>
]

{ #category : 'copying' }
TextStorage >> shallowCopy [
	^ TextStorage new appendAll: (self copyFrom: 1 to: self size)
]
