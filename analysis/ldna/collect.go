package ldna

import (
	"fmt"
	"math"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

// Collect returns the alphabet of some lists: each letter and each combining
// mark of a word is a symbol, in the collation order of the language.
func Collect(lists []*wordlist.List, tag language.Tag) (*Alphabet, error) {
	const unseen, letter, used = 0, 1, 2
	casing, kinds := CasingOf(tag), make([]uint8, unicode.MaxRune+1)
	isWord := func(spelling string) bool {
		for _, c := range spelling {
			if kinds[c] == unseen && isLetter(c) {
				kinds[c] = letter
			} else if kinds[c] == unseen && !isJoiner(c) {
				return false
			}
		}
		return true
	}
	for _, list := range lists {
		for i := range list.Len() {
			if spelling := list.Word(i); isWord(spelling) {
				for _, c := range spelling {
					if kinds[c] == letter {
						kinds[c] = used
					}
				}
			}
		}
	}
	var symbols []string
	seen := map[rune]bool{}
	for c, kind := range kinds {
		if kind != used {
			continue
		}
		if lower := casing.symbol(rune(c)); !seen[lower] {
			seen[lower], symbols = true, append(symbols, string(lower))
		}
	}
	if len(symbols) >= math.MaxUint16 {
		return nil, fmt.Errorf("the words have %d different letters, and the limit is %d", len(symbols), math.MaxUint16-1)
	}
	if len(symbols) == 0 {
		return Latin(), nil
	}
	collate.New(tag, collate.Force).SortStrings(symbols)
	a := newAlphabet()
	for _, symbol := range symbols {
		a.add(symbol)
	}
	return a, nil
}

// Foreign reports whether a to z would fail a list: more than a third of its words have other letters.
func Foreign(list *wordlist.List) bool {
	const sample = 2000
	m := Mapping{Alphabet: Latin()}
	var key Key
	var count [flawCount]int
	for i := 0; i < list.Len(); i += 1 + list.Len()/sample {
		var flaw Flaw
		key, flaw = m.Letters(key[:0], list.Word(i))
		count[flaw]++
	}
	return 2*count[NotLatin] > count[Sound]
}
