"
A number was divided by zero.

A handler can read the dividend, and resume: with a value for the quotient.
"
Class {
	#name : 'ZeroDivide',
	#superclass : 'ArithmeticError',
	#instVars : [ 'dividend' ],
	#package : 'Exceptions'
}

{ #category : 'signalling' }
ZeroDivide class >> signalWithDividend: aNumber [
	^ self new dividend: aNumber; signal
]

{ #category : 'accessing' }
ZeroDivide >> dividend [
	"[ 7 / 0 ] on: ZeroDivide do: #dividend >>> 7"
	^ dividend
]

{ #category : 'accessing' }
ZeroDivide >> dividend: aNumber [
	dividend := aNumber
]

{ #category : 'accessing' }
ZeroDivide >> reportText [
	"[ 1 / 0 ] on: ZeroDivide do: #description >>> 'ZeroDivide'"
	^ messageText ifNil: [ 'Cannot divide by zero. Check the divisor first.' ]
]

{ #category : 'signalling' }
ZeroDivide >> isResumable [
	"[ 1 / 0 + 1 ] on: ZeroDivide do: [ :error | error resume: 4 ] >>> 5"
	^ true
]
