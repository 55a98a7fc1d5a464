Extension { #name : 'Collection' }

{ #category : 'arithmetic' }
Collection >> + operand [
	"#(1 2) + #(10 20) >>> #(11 22)"
	^ self combineWith: operand using: #+
]

{ #category : 'arithmetic' }
Collection >> - operand [
	"10 - #(1 2) >>> #(9 8)"
	^ self combineWith: operand using: #-
]

{ #category : 'arithmetic' }
Collection >> * operand [
	"#(1 2) * 3 >>> #(3 6)"
	^ self combineWith: operand using: #*
]

{ #category : 'arithmetic' }
Collection >> / operand [
	"#(4 5) / 2 >>> { 2. 5 / 2 }"
	^ self combineWith: operand using: #/
]

{ #category : 'arithmetic' }
Collection >> // operand [
	"#(4 5) // 2 >>> #(2 2)"
	^ self combineWith: operand using: #//
]

{ #category : 'arithmetic' }
Collection >> \\ operand [
	"#(4 5) \\ #(3 2) >>> #(1 1)"
	^ self combineWith: operand using: #\\
]

{ #category : 'arithmetic' }
Collection >> raisedTo: operand [
	"#(4 5) raisedTo: 2 >>> #(16 25)"
	^ self combineWith: operand using: #raisedTo:
]

{ #category : 'functions' }
Collection >> abs [
	"#(-4 5) abs >>> #(4 5)"
	^ self collect: #abs
]

{ #category : 'functions' }
Collection >> negated [
	"#(-4 5) negated >>> #(4 -5)"
	^ self collect: #negated
]

{ #category : 'functions' }
Collection >> sign [
	"#(-4 0 5) sign >>> #(-1 0 1)"
	^ self collect: #sign
]

{ #category : 'functions' }
Collection >> reciprocal [
	"#(4 0.5) reciprocal >>> { 1 / 4. 2.0 }"
	^ self collect: #reciprocal
]

{ #category : 'functions' }
Collection >> squared [
	"#(4 5) squared >>> #(16 25)"
	^ self collect: #squared
]

{ #category : 'functions' }
Collection >> sqrt [
	"#(2.25 6.25) sqrt >>> #(1.5 2.5)"
	^ self collect: #sqrt
]

{ #category : 'functions' }
Collection >> exp [
	"#(0 2) exp rounded >>> #(1 7)"
	^ self collect: #exp
]

{ #category : 'functions' }
Collection >> ln [
	"#(1 20) ln rounded >>> #(0 3)"
	^ self collect: #ln
]

{ #category : 'functions' }
Collection >> log [
	"#(10 1000) log rounded >>> #(1 3)"
	^ self collect: #log
]

{ #category : 'functions' }
Collection >> sin [
	"#(0 1.5) sin rounded >>> #(0 1)"
	^ self collect: #sin
]

{ #category : 'functions' }
Collection >> cos [
	"#(0 3) cos rounded >>> #(1 -1)"
	^ self collect: #cos
]

{ #category : 'functions' }
Collection >> tan [
	"#(0 1) tan rounded >>> #(0 2)"
	^ self collect: #tan
]

{ #category : 'rounding' }
Collection >> rounded [
	"#(1.4 1.6) rounded >>> #(1 2)"
	^ self collect: #rounded
]

{ #category : 'rounding' }
Collection >> roundTo: quantum [
	"#(12 18) roundTo: 5 >>> #(10 20)"
	^ self collect: [ :each | each roundTo: quantum ]
]

{ #category : 'rounding' }
Collection >> floor [
	"#(1.6 -1.4) floor >>> #(1 -2)"
	^ self collect: #floor
]

{ #category : 'rounding' }
Collection >> ceiling [
	"#(1.4 -1.6) ceiling >>> #(2 -1)"
	^ self collect: #ceiling
]

{ #category : 'rounding' }
Collection >> truncated [
	"#(1.6 -1.6) truncated >>> #(1 -1)"
	^ self collect: #truncated
]

{ #category : 'private' }
Collection >> combineWith: operand using: selector [
	operand isCollection ifFalse: [ ^ self collect: [ :each | each perform: selector with: operand ] ].
	operand isString ifTrue: [ ^ operand combineWith: self using: selector ].
	(self isSequenceable and: [ operand isSequenceable ]) ifFalse: [
		^ self error: 'Arithmetic pairs elements by index, so both collections must be sequences.' ].
	^ self with: operand collect: [ :each :other | each perform: selector with: other ]
]

{ #category : 'private' }
Collection >> adaptToNumber: aNumber andSend: selector [
	^ self collect: [ :each | aNumber perform: selector with: each ]
]
