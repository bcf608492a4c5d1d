package ldna

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/ldna-gl/ldna-gl/data/alphabet"
	"github.com/ldna-gl/ldna-gl/data/cmudict"
)

// soundClasses are the phones of CMUdict, by class, in the order of the paper's section 5.3.
var soundClasses = [...]struct{ name, phones string }{
	{"vowels", "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW"},
	{"semivowels", "W Y"},
	{"stops", "B D G K P T"},
	{"affricates", "CH JH"},
	{"fricatives", "DH F S SH TH V Z ZH"},
	{"aspirates", "HH"},
	{"liquids", "L R"},
	{"nasals", "M N NG"},
}

// Sounds returns the alphabet that spells words as a dictionary says them. The
// phones are in the order of groups or, with none, by class; any others come last.
func Sounds(dict *cmudict.Dict, groups []alphabet.Group) *Alphabet {
	if groups == nil {
		for _, class := range soundClasses {
			g := alphabet.Group{Name: class.name}
			for phone := range strings.FieldsSeq(class.phones) {
				g.Symbols = append(g.Symbols, []string{phone})
			}
			groups = append(groups, g)
		}
	}
	a, phones := Listed(groups, Casing{}), dict.Phones()
	others, strangers := alphabet.Group{Name: "other"}, slices.DeleteFunc(slices.Clone(phones), func(phone string) bool { return a.phone(phone) > 0 })
	if 2*len(strangers) > len(phones) { // another set of phones altogether
		groups, others.Name, strangers = nil, "", phones
	}
	for _, phone := range strangers {
		others.Symbols = append(others.Symbols, []string{phone})
	}
	a = Listed(append(slices.Clip(groups), others), Casing{})
	for _, phone := range phones {
		a.phones = append(a.phones, a.phone(phone))
	}
	a.dict = dict
	return a
}

func (a *Alphabet) phone(name string) Digit {
	name = a.normal(name, Casing{})
	if d, size := a.match(name); size == len(name) {
		return d
	}
	return 0
}

// Pronunciations returns every way to say a word. The first gives it its place.
func (a *Alphabet) Pronunciations(spelling string) (keys []Key) {
	for _, phones := range a.lookup(spelling) {
		if key := a.appendPhones(nil, phones); !slices.ContainsFunc(keys, func(k Key) bool { return slices.Equal(k, key) }) {
			keys = append(keys, key)
		}
	}
	return keys
}

func (a *Alphabet) lookup(spelling string) [][]uint16 {
	if a.dict == nil {
		return nil
	}
	lower := Casing{}.Lower(spelling)
	if found := a.dict.Lookup(lower); found != nil || norm.NFD.IsNormalString(lower) {
		return found
	}
	return a.dict.Lookup(strings.Map(dropMark, norm.NFD.String(lower))) // CMUdict has no accents
}

func dropMark(c rune) rune {
	if unicode.Is(unicode.Mn, c) {
		return -1
	}
	return c
}

func (a *Alphabet) appendPhones(dst Key, phones []uint16) Key {
	for _, phone := range phones {
		dst = append(dst, a.phones[phone])
	}
	return dst
}
