package ldna

import "unicode"

// A Flaw is the reason why a spelling has no place on the map.
type Flaw uint8

// The flaws; Sound is none.
const (
	Sound Flaw = iota
	hasSpace
	hasDigit
	hasPunctuation
	NotLatin
	notInAlphabet
	hasNoLetter
	NoPronunciation
	tooLong
	flawCount
)

// String completes "a word with ...".
func (f Flaw) String() string {
	return [...]string{
		"no flaw", "a space", "a digit", "punctuation", "a letter outside a to z", "a letter outside the alphabet",
		"no letter", "no pronunciation", "more than 30,000 letters",
	}[f]
}

// maxLetters keeps the length of a key well within 16 bits.
const maxLetters = 30_000

func flawOf(c rune, ifLetter Flaw) Flaw {
	switch {
	case unicode.IsSpace(c):
		return hasSpace
	case unicode.IsNumber(c):
		return hasDigit
	case isLetter(c):
		return ifLetter
	}
	return hasPunctuation
}

// isLetter counts marks, and the stress and tone signs of the IPA.
func isLetter(c rune) bool {
	return unicode.IsLetter(c) || unicode.IsMark(c) || 0x2b0 <= c && c <= 0x2ff
}
