Extension { #name : 'Collection' }

{ #category : 'summarising' }
Collection >> sum [
	"#(1 2 3) sum >>> 6"
	"{ 1 @ 2. 3 @ 4 } sum >>> (4 @ 6)"
	^ self isEmpty ifTrue: [ 0 ] ifFalse: [ self fold: [ :sum :each | sum + each ] ]
]

{ #category : 'summarising' }
Collection >> sum: aBlock [
	"#('a' 'bc') sum: #size >>> 3"
	^ (self asArray collect: aBlock) sum
]

{ #category : 'summarising' }
Collection >> sumNumbers: aBlock [
	^ self sum: aBlock
]

{ #category : 'summarising' }
Collection >> max [
	"#(3 9 4) max >>> 9"
	^ self fold: [ :largest :each | largest max: each ]
]

{ #category : 'summarising' }
Collection >> max: aBlock [
	"#('a' 'bc') max: #size >>> 2"
	^ (self asArray collect: aBlock) max
]

{ #category : 'summarising' }
Collection >> min [
	^ self fold: [ :smallest :each | smallest min: each ]
]

{ #category : 'summarising' }
Collection >> min: aBlock [
	^ (self asArray collect: aBlock) min
]

{ #category : 'summarising' }
Collection >> range [
	"#(3 9 4) range >>> 6"
	^ self max - self min
]

{ #category : 'summarising' }
Collection >> average [
	"#(1 2) average >>> (3 / 2)"
	^ self emptyCheck sum / self size
]

{ #category : 'summarising' }
Collection >> median [
	"#(9 1 4 2) median >>> 3"
	| ordered |
	ordered := self emptyCheck asArray sorted.
	^ ordered size odd
		ifTrue: [ ordered middle ]
		ifFalse: [ (ordered middle + (ordered at: ordered size // 2)) / 2 ]
]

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
	^ self combineWith: operand using: #/
]

{ #category : 'arithmetic' }
Collection >> // operand [
	^ self combineWith: operand using: #//
]

{ #category : 'arithmetic' }
Collection >> \\ operand [
	^ self combineWith: operand using: #\\
]

{ #category : 'arithmetic' }
Collection >> abs [
	^ self collect: #abs
]

{ #category : 'arithmetic' }
Collection >> negated [
	^ self collect: #negated
]

{ #category : 'arithmetic' }
Collection >> rounded [
	"#(1.4 1.6) rounded >>> #(1 2)"
	^ self collect: #rounded
]

{ #category : 'private' }
Collection >> combineWith: operand using: selector [
	^ operand isCollection
		ifTrue: [ self with: operand collect: selector ]
		ifFalse: [ self collect: [ :each | each perform: selector with: operand ] ]
]

{ #category : 'private' }
Collection >> adaptToNumber: aNumber andSend: selector [
	^ self collect: [ :each | aNumber perform: selector with: each ]
]
