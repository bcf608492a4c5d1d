package ldna

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/ldna-gl/ldna-gl/data/alphabet"
	"github.com/ldna-gl/ldna-gl/data/cmudict"
)

// Gap is how the digit 0, "no letter", is written.
const Gap = "_"

// An Alphabet is the symbols of the axes, in order. It never changes once made.
type Alphabet struct {
	symbols, labels []string // by digit
	groups          []Group
	byFirst         map[rune][]form // the longest first
	latin           bool
	cased           bool // two symbols differ in case alone

	dict   *cmudict.Dict // set if the symbols are phones
	phones []Digit       // of each phone of dict
}

// A form is one way to write a symbol.
type form struct {
	text  string
	digit Digit
}

// A Group is a named run of symbols, such as the vowels.
type Group struct {
	Name        string
	First, Last Digit
}

func newAlphabet() *Alphabet {
	return &Alphabet{symbols: []string{Gap}, labels: []string{Gap}, byFirst: map[rune][]form{}}
}

// add appends a symbol that is written as it is named.
func (a *Alphabet) add(symbol string) {
	a.name(symbol)
	a.addForm(symbol)
}

func (a *Alphabet) name(symbol string) {
	label := symbol
	// A mark needs something to sit on. For the scripts of India the shaper adds that itself.
	first, _ := utf8.DecodeRuneInString(symbol)
	if unicode.IsMark(first) && unicode.In(first, unicode.Inherited, unicode.Cyrillic, unicode.Hebrew, unicode.Arabic, unicode.Syriac, unicode.Thai, unicode.Lao) {
		label = "◌" + symbol
	}
	a.symbols, a.labels = append(a.symbols, symbol), append(a.labels, label)
}

// addForm gives the last symbol a way to be written.
func (a *Alphabet) addForm(text string) {
	first, _ := utf8.DecodeRuneInString(text)
	a.byFirst[first] = append(a.byFirst[first], form{text, Digit(len(a.symbols) - 1)})
	slices.SortStableFunc(a.byFirst[first], func(f, g form) int { return len(g.text) - len(f.text) })
}

// Listed returns the alphabet of a file. Case does not count, unless it alone sets two symbols apart.
func Listed(groups []alphabet.Group, casing Casing) *Alphabet {
	a, owner := newAlphabet(), map[string]string{}
	for _, g := range groups {
		for _, forms := range g.Symbols {
			for _, text := range forms {
				lower := strings.Map(casing.symbol, text)
				a.cased = a.cased || owner[lower] != "" && owner[lower] != forms[0]
				owner[lower] = forms[0]
			}
		}
	}
	for _, g := range groups {
		first := a.Base()
		for _, forms := range g.Symbols {
			a.name(forms[0])
			for _, text := range forms {
				a.addForm(a.normal(text, casing))
			}
		}
		if g.Name != "" && a.Base() > first {
			a.groups = append(a.groups, Group{g.Name, Digit(first), Digit(a.Base() - 1)})
		}
	}
	return a
}

func (a *Alphabet) normal(s string, casing Casing) string {
	if a.cased {
		return s
	}
	return strings.Map(casing.symbol, s)
}

// Base is the number of digits: the symbols and the gap.
func (a *Alphabet) Base() int { return len(a.symbols) }

// Symbol is a digit as it is written in a word.
func (a *Alphabet) Symbol(d Digit) string { return a.symbols[d] }

// Label is a digit as it stands on an axis.
func (a *Alphabet) Label(d Digit) string { return a.labels[d] }

// Groups returns the named runs of symbols, in order.
func (a *Alphabet) Groups() []Group { return a.groups }

// Spoken reports whether the symbols are sounds, and so are written with spaces between them.
func (a *Alphabet) Spoken() bool { return a.dict != nil }

// match returns the longest symbol that s begins with.
func (a *Alphabet) match(s string) (d Digit, size int) {
	first, _ := utf8.DecodeRuneInString(s)
	for _, f := range a.byFirst[first] {
		if strings.HasPrefix(s, f.text) {
			return f.digit, len(f.text)
		}
	}
	return 0, 0
}

// readSymbols appends the symbols that a string is written with.
func (m *Mapping) readSymbols(dst Key, spelling string) (Key, Flaw) {
	a := m.Alphabet
	if a.latin {
		return m.readLatin(dst, spelling)
	}
	for s := a.normal(spelling, m.Casing); s != ""; {
		d, size := a.match(s)
		if size == 0 {
			var c rune
			c, size = utf8.DecodeRuneInString(s)
			if d = m.nearestSymbol(c); m.Strict || d == 0 && !isJoiner(c) && !unicode.Is(unicode.Mn, c) {
				// An automatic alphabet has no letters from a word with a digit, so the digit is the cause.
				if i := strings.IndexFunc(s, func(c rune) bool { return !isLetter(c) && !isJoiner(c) && a.byFirst[c] == nil }); i >= 0 {
					c, _ = utf8.DecodeRuneInString(s[i:])
				}
				return dst, flawOf(c, notInAlphabet)
			}
		}
		if s = s[size:]; d > 0 {
			dst = append(dst, d)
		}
	}
	return dst, Sound
}

// nearestSymbol is the symbol for a character that the alphabet lacks, without its case or its accent; or 0.
func (m *Mapping) nearestSymbol(c rune) Digit {
	plain := string(m.Casing.plain(c))
	if d, size := m.Alphabet.match(plain); size > 0 {
		return d
	}
	parts := norm.NFD.String(plain)
	if d, size := m.Alphabet.match(parts); strings.TrimFunc(parts[size:], unicode.IsMark) == "" {
		return d
	}
	return 0
}

// Equal reports whether two alphabets read every word alike and have the same groups.
func (a *Alphabet) Equal(b *Alphabet) bool {
	return a == b || a.latin == b.latin && a.dict == b.dict && slices.Equal(a.symbols, b.symbols) &&
		slices.Equal(a.groups, b.groups) && maps.EqualFunc(a.byFirst, b.byFirst, slices.Equal)
}
