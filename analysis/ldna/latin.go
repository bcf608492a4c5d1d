package ldna

import (
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Latin returns the paper's alphabet, a to z.
func Latin() *Alphabet { return latin() }

var latin = sync.OnceValue(func() *Alphabet {
	a := newAlphabet()
	for c := 'a'; c <= 'z'; c++ {
		a.add(string(c))
		a.labels[len(a.labels)-1] = string(unicode.ToUpper(c))
	}
	a.latin = true
	return a
})

// readLatin is the fast path for words of a to z.
func (m *Mapping) readLatin(dst Key, spelling string) (Key, Flaw) {
	start := len(dst)
	if m.Casing.dotless {
		return m.foldLatin(dst, spelling)
	}
	dst = slices.Grow(dst, len(spelling))
	room, n := dst[start:][:len(spelling)], 0
	for i := range len(spelling) {
		b := spelling[i]
		switch d := b | 0x20 - 'a'; {
		case d < 26:
			room[n] = Digit(d) + 1
			n++
		case !m.Strict && (b == '\'' || b == '-'):
		case b < utf8.RuneSelf && b != '`':
			return dst, flawOf(rune(b), NotLatin)
		default:
			return m.foldLatin(dst, spelling)
		}
	}
	return dst[:start+n], Sound
}

func (m *Mapping) foldLatin(dst Key, spelling string) (Key, Flaw) {
	for i, c := range spelling {
		if c == utf8.RuneError {
			return dst, hasPunctuation
		}
		parts := spelling[i : i+utf8.RuneLen(c)]
		if c >= utf8.RuneSelf && !m.Strict && !isJoiner(c) {
			if plain := norm.NFKD.PropertiesString(parts).Decomposition(); plain != nil {
				parts = string(plain)
			}
		}
		for _, part := range parts {
			switch part = m.Casing.plain(part); {
			case 'a' <= part && part <= 'z' && (!m.Strict || c < utf8.RuneSelf):
				dst = append(dst, Digit(part-'a'+1))
			case !m.Strict && (isJoiner(part) || unicode.Is(unicode.Mn, part)):
			case !m.Strict && spelledOut[part] != "":
				for _, letter := range spelledOut[part] {
					dst = append(dst, Digit(letter-'a'+1))
				}
			default:
				return dst, flawOf(c, NotLatin)
			}
		}
	}
	return dst, Sound
}

// spelledOut holds the Latin letters that Unicode does not take apart.
var spelledOut = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'þ': "th", 'ð': "d", 'đ': "d",
	'ø': "o", 'ł': "l", 'ı': "i", 'ħ': "h", 'ŧ': "t",
}
