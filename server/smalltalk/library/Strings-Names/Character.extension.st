Extension { #name : 'Character' }

{ #category : 'constants' }
Character class >> space [
	"Character space value >>> 32"
	^ self value: 32
]

{ #category : 'constants' }
Character class >> tab [
	"Character tab value >>> 9"
	^ self value: 9
]

{ #category : 'constants' }
Character class >> cr [
	"Character cr value >>> 13"
	^ self value: 13
]

{ #category : 'constants' }
Character class >> lf [
	"Character lf value >>> 10"
	^ self value: 10
]

{ #category : 'constants' }
Character class >> linefeed [
	"Character linefeed value >>> 10"
	^ self value: 10
]

{ #category : 'constants' }
Character class >> newPage [
	"Character newPage value >>> 12"
	^ self value: 12
]

{ #category : 'constants' }
Character class >> null [
	"Character null value >>> 0"
	^ self value: 0
]

{ #category : 'constants' }
Character class >> backspace [
	"Character backspace value >>> 8"
	^ self value: 8
]

{ #category : 'constants' }
Character class >> escape [
	"Character escape value >>> 27"
	^ self value: 27
]

{ #category : 'constants' }
Character class >> delete [
	"Character delete value >>> 127"
	^ self value: 127
]

{ #category : 'constants' }
Character class >> nbsp [
	"Character nbsp value >>> 160"
	^ self value: 160
]

{ #category : 'constants' }
Character class >> euro [
	"Character euro value >>> 8364"
	^ self value: 8364
]

{ #category : 'keys' }
Character class >> home [
	"Character home value >>> 1"
	^ self value: 1
]

{ #category : 'keys' }
Character class >> enter [
	"Character enter value >>> 3"
	^ self value: 3
]

{ #category : 'keys' }
Character class >> end [
	"Character end value >>> 4"
	^ self value: 4
]

{ #category : 'keys' }
Character class >> insert [
	"Character insert value >>> 5"
	^ self value: 5
]

{ #category : 'keys' }
Character class >> pageUp [
	"Character pageUp value >>> 11"
	^ self value: 11
]

{ #category : 'keys' }
Character class >> pageDown [
	"Character pageDown value >>> 12"
	^ self value: 12
]

{ #category : 'keys' }
Character class >> arrowLeft [
	"Character arrowLeft value >>> 28"
	^ self value: 28
]

{ #category : 'keys' }
Character class >> arrowRight [
	"Character arrowRight value >>> 29"
	^ self value: 29
]

{ #category : 'keys' }
Character class >> arrowUp [
	"Character arrowUp value >>> 30"
	^ self value: 30
]

{ #category : 'keys' }
Character class >> arrowDown [
	"Character arrowDown value >>> 31"
	^ self value: 31
]

{ #category : 'groups' }
Character class >> separators [
	"Character separators asByteArray >>> #[32 13 9 10 12]"
	^ String withAll: { self space. self cr. self tab. self lf. self newPage }
]

{ #category : 'groups' }
Character class >> alphabet [
	"Character alphabet last: 3 >>> 'xyz'"
	^ String withAll: ($a to: $z)
]

{ #category : 'private' }
Character class >> controlNames [
	^ #(space tab cr lf newPage null backspace escape delete home enter end insert pageUp
		arrowLeft arrowRight arrowUp arrowDown)
]

{ #category : 'constants' }
Character class >> allByteCharacters [
	"Character allByteCharacters at: 66 >>> $A"
	^ (0 to: 255) collect: [ :each | self value: each ] as: String
]
