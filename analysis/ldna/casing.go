package ldna

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
)

// A Casing is a language's rule for lower case. The zero Casing suits all but those with a dotless i.
type Casing struct{ dotless bool }

// CasingOf returns the rule of a language.
func CasingOf(tag language.Tag) Casing {
	base, confidence := tag.Base()
	switch base.String() {
	case "tr", "az", "tt", "crh", "gag":
		return Casing{confidence == language.Exact}
	}
	return Casing{}
}

// plain removes the differences that do not make another word: case, and
// the style of an apostrophe or a hyphen.
func (r Casing) plain(c rune) rune {
	switch c = plainMark(c); {
	case c == 'I' && r.dotless:
		return 'ı'
	case c == 'ς':
		return 'σ'
	}
	return unicode.ToLower(c)
}

func plainMark(c rune) rune {
	switch c {
	case '’', '‘', 'ʼ', 'ʻ', '`', '´':
		return '\''
	case '‐', '‑', '–':
		return '-'
	}
	return c
}

// symbol is plain, but for the apostrophes that are letters, as in ejectives and the ʻokina.
func (r Casing) symbol(c rune) rune {
	if c == 'ʼ' || c == 'ʻ' {
		return c
	}
	return r.plain(c)
}

// Lower returns the form that all ways to write one word have in common.
func (r Casing) Lower(spelling string) string { return strings.Map(r.plain, spelling) }

// isJoiner reports whether c may stand in a word without being one of its letters.
func isJoiner(c rune) bool {
	c = plainMark(c)
	// Catalan's raised dot, Armenian's marks of stress and question, and Hebrew's geresh stand inside words.
	return c == '\'' || c == '-' || c >= 0xad && (unicode.Is(unicode.Cf, c) || strings.ContainsRune("·՚՛՜՞׳״־", c))
}

// compare orders spellings; it returns 0 for two ways to write one word.
func (r Casing) compare(a, b string) int {
	if a == b {
		return 0
	}
	for a != "" && b != "" {
		ra, na := utf8.DecodeRuneInString(a)
		rb, nb := utf8.DecodeRuneInString(b)
		if ra != rb {
			if c := cmp.Compare(r.plain(ra), r.plain(rb)); c != 0 {
				return c
			}
		}
		a, b = a[na:], b[nb:]
	}
	return cmp.Compare(len(a), len(b))
}
