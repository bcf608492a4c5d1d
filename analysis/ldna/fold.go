package ldna

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Rule says how a spelling becomes a [Key].
type Rule uint8

const (
	// Folded drops accents, apostrophes and hyphens, and spells out ß, æ and the like.
	Folded Rule = iota
	// Strict is the paper's rule: lower-case, and nothing but a to z.
	Strict
)

// A Flaw is the reason why a spelling has no place on the map.
type Flaw uint8

// The flaws; Sound is none.
const (
	Sound Flaw = iota
	hasSpace
	hasDigit
	hasPunctuation
	hasOtherLetter
	hasNoLetter
	flawCount
)

// String completes "a word with ...".
func (f Flaw) String() string {
	return [...]string{"no flaw", "a space", "a digit", "punctuation", "a letter outside a to z", "no letter"}[f]
}

// Fold appends the key of a spelling to dst.
func (r Rule) Fold(dst Key, spelling string) (Key, Flaw) {
	start := len(dst)
	for i := range len(spelling) {
		b := spelling[i]
		switch d := b | 0x20 - 'a'; {
		case d < Base-1:
			dst = append(dst, d+1)
		case r == Folded && (b == '\'' || b == '-'):
		case b < utf8.RuneSelf && b != '`':
			return dst[:start], flawOf(rune(b))
		default:
			return r.foldUnicode(dst[:start], spelling)
		}
	}
	if len(dst) == start {
		return dst, hasNoLetter
	}
	return dst, Sound
}

func (r Rule) foldUnicode(dst Key, spelling string) (Key, Flaw) {
	start := len(dst)
	for _, c := range spelling {
		parts := string(c)
		if r == Folded && !isJoiner(c) {
			parts = norm.NFKD.String(parts)
		}
		for _, part := range parts {
			part = unicode.ToLower(part)
			switch {
			case 'a' <= part && part <= 'z' && (r == Folded || c < utf8.RuneSelf):
				dst = append(dst, byte(part-'a'+1))
			case r == Folded && (isJoiner(part) || unicode.Is(unicode.Mn, part)):
			case r == Folded && spelledOut[part] != "":
				dst, _ = Strict.Fold(dst, spelledOut[part])
			default:
				return dst[:start], flawOf(c)
			}
		}
	}
	if len(dst) == start {
		return dst, hasNoLetter
	}
	return dst, Sound
}

// Prefix reads a cell's prefix as a person writes it, with [Gap] for "no letter".
func (r Rule) Prefix(s string) (Key, Flaw) {
	key := Key{}
	for i, part := range strings.Split(s, string(Gap)) {
		if i > 0 {
			key = append(key, 0)
		}
		var flaw Flaw
		if key, flaw = r.Fold(key, part); flaw != Sound && part != "" {
			return nil, flaw
		}
	}
	return key, Sound
}

// spelledOut holds the Latin letters that Unicode does not take apart.
var spelledOut = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'þ': "th", 'ð': "d", 'đ': "d",
	'ø': "o", 'ł': "l", 'ı': "i", 'ħ': "h", 'ŧ': "t",
}

func flawOf(c rune) Flaw {
	switch {
	case unicode.IsSpace(c):
		return hasSpace
	case unicode.IsNumber(c):
		return hasDigit
	case unicode.IsLetter(c) || unicode.IsMark(c):
		return hasOtherLetter
	}
	return hasPunctuation
}

func isJoiner(c rune) bool {
	c = plainRune(c)
	return c == '\'' || c == '-' || c == '\u00ad' || c == '\u200b'
}

// plainRune removes the differences that do not make another word: case, and
// the style of an apostrophe or a hyphen.
func plainRune(c rune) rune {
	switch c {
	case '’', '‘', 'ʼ', 'ʻ', '`', '´':
		return '\''
	case '‐', '‑', '–':
		return '-'
	}
	return unicode.ToLower(c)
}

// compareWords orders spellings; it returns 0 for two ways to write one word.
func compareWords(a, b string) int {
	if a == b {
		return 0
	}
	for a != "" && b != "" {
		ra, na := utf8.DecodeRuneInString(a)
		rb, nb := utf8.DecodeRuneInString(b)
		if ra != rb {
			if c := cmp.Compare(plainRune(ra), plainRune(rb)); c != 0 {
				return c
			}
		}
		a, b = a[na:], b[nb:]
	}
	return cmp.Compare(len(a), len(b))
}
