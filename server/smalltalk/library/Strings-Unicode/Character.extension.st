Extension { #name : 'Character' }

{ #category : 'accessing' }
Character >> generalCategory [
	"The two-letter name of the character's category in Unicode."
	"'aZ7 😀' asArray collect: #generalCategory >>> #(Ll Lu Nd Zs So)"
	<primitive: 'Character.generalCategory'>
]

{ #category : 'testing' }
Character >> isCasedLetter [
	"As in Pharo, this asks for the category LC. That is the name of a group, so no character has it."
	"$q isCasedLetter >>> false"
	^ self generalCategory == #LC
]

{ #category : 'testing' }
Character >> isTitlecaseLetter [
	"$ǅ isTitlecaseLetter >>> true"
	^ self generalCategory == #Lt
]

{ #category : 'testing' }
Character >> isLetterModifier [
	"$ʰ isLetterModifier >>> true"
	^ self generalCategory == #Lm
]

{ #category : 'testing' }
Character >> isOtherLetter [
	"$水 isOtherLetter >>> true"
	^ self generalCategory == #Lo
]

{ #category : 'testing' }
Character >> isNonspacingMark [
	"16r301 asCharacter isNonspacingMark >>> true"
	^ self generalCategory == #Mn
]

{ #category : 'testing' }
Character >> isSpacingCombiningMark [
	"16r903 asCharacter isSpacingCombiningMark >>> true"
	^ self generalCategory == #Mc
]

{ #category : 'testing' }
Character >> isEnclosingMark [
	"16r20DD asCharacter isEnclosingMark >>> true"
	^ self generalCategory == #Me
]

{ #category : 'testing' }
Character >> isDecimalDigit [
	"$7 isDecimalDigit >>> true"
	^ self generalCategory == #Nd
]

{ #category : 'testing' }
Character >> isLetterNumber [
	"$Ⅳ isLetterNumber >>> true"
	^ self generalCategory == #Nl
]

{ #category : 'testing' }
Character >> isOtherNumber [
	"$½ isOtherNumber >>> true"
	^ self generalCategory == #No
]

{ #category : 'testing' }
Character >> isConnectorPunctuation [
	"$‿ isConnectorPunctuation >>> true"
	^ self generalCategory == #Pc
]

{ #category : 'testing' }
Character >> isDashPunctuation [
	"$– isDashPunctuation >>> true"
	^ self generalCategory == #Pd
]

{ #category : 'testing' }
Character >> isOpenPunctuation [
	"$「 isOpenPunctuation >>> true"
	^ self generalCategory == #Ps
]

{ #category : 'testing' }
Character >> isClosePunctuation [
	"$」 isClosePunctuation >>> true"
	^ self generalCategory == #Pe
]

{ #category : 'testing' }
Character >> isInitialQuote [
	"$« isInitialQuote >>> true"
	^ self generalCategory == #Pi
]

{ #category : 'testing' }
Character >> isFinalQuote [
	"$» isFinalQuote >>> true"
	^ self generalCategory == #Pf
]

{ #category : 'testing' }
Character >> isOtherPunctuation [
	"$! isOtherPunctuation >>> true"
	^ self generalCategory == #Po
]

{ #category : 'testing' }
Character >> isMathSymbol [
	"$± isMathSymbol >>> true"
	^ self generalCategory == #Sm
]

{ #category : 'testing' }
Character >> isCurrencySymbol [
	"$£ isCurrencySymbol >>> true"
	^ self generalCategory == #Sc
]

{ #category : 'testing' }
Character >> isModifierSymbol [
	"$¨ isModifierSymbol >>> true"
	^ self generalCategory == #Sk
]

{ #category : 'testing' }
Character >> isOtherSymbol [
	"$° isOtherSymbol >>> true"
	^ self generalCategory == #So
]

{ #category : 'testing' }
Character >> isSpaceSeparator [
	"Character nbsp isSpaceSeparator >>> true"
	^ self generalCategory == #Zs
]

{ #category : 'testing' }
Character >> isLineSeparator [
	"16r2028 asCharacter isLineSeparator >>> true"
	^ self generalCategory == #Zl
]

{ #category : 'testing' }
Character >> isParagraphSeparator [
	"16r2029 asCharacter isParagraphSeparator >>> true"
	^ self generalCategory == #Zp
]

{ #category : 'testing' }
Character >> isControlOther [
	"Character escape isControlOther >>> true"
	^ self generalCategory == #Cc
]

{ #category : 'testing' }
Character >> isFormatOther [
	"16r200D asCharacter isFormatOther >>> true"
	^ self generalCategory == #Cf
]

{ #category : 'testing' }
Character >> isPrivateOther [
	"16rE000 asCharacter isPrivateOther >>> true"
	^ self generalCategory == #Co
]
