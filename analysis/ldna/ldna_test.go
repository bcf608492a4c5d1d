package ldna

import (
	"context"
	"flag"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ldna-gl/ldna-gl/data/alphabet"
	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

func TestMain(m *testing.M) {
	// Fixed, so that a failure comes back; -rapid.seed still overrides it.
	if err := flag.Set("rapid.seed", "27"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// flat is the paper's mapping, in some dimensions.
func flat(dims int) Mapping {
	return Mapping{Alphabet: Latin(), Strict: true, Dims: dims, Axes: []int{0, 1, 2}[:dims]}
}

func folded() Mapping {
	m := flat(2)
	m.Strict = false
	return m
}

var paper = flat(2)

func keyOf(s string) Key {
	k, _ := paper.Prefix(s)
	return k
}

func listOf(t rapid.TB, words ...string) *wordlist.List {
	t.Helper()
	list, err := wordlist.Parse("test", strings.Join(words, "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func build(t rapid.TB, m Mapping, common []string, lists ...*wordlist.List) *Index {
	t.Helper()
	ix, err := Build(context.Background(), lists, m, common)
	if err != nil {
		t.Fatal(err)
	}
	return ix
}

func indexOf(t rapid.TB, m Mapping, words ...string) *Index {
	t.Helper()
	return build(t, m, nil, listOf(t, words...))
}

// someOf draws a set of all words, of most or of few.
func someOf(t *rapid.T, ix *Index) *Set {
	every := Word(rapid.SampledFrom([]int{1, 2, 17}).Draw(t, "every"))
	return ix.Where(func() func(Word) bool { return func(w Word) bool { return w%every == 0 } })
}

// alphabetOf has a to z spread over an alphabet of some size, so that the same words serve any base.
func alphabetOf(symbols int) *Alphabet {
	var g alphabet.Group
	for i := range symbols {
		g.Symbols = append(g.Symbols, []string{string(rune(0x4e00 + i))})
	}
	for i, letter := range "abmnqz" {
		g.Symbols[i*(symbols-1)/5] = []string{string(letter)}
	}
	return Listed([]alphabet.Group{g}, Casing{})
}

// anyMapping draws one with a small, a usual or a very large base.
func anyMapping(t *rapid.T, dims int) Mapping {
	m := flat(dims)
	m.Alphabet = rapid.SampledFrom(alphabets).Draw(t, "alphabet")
	return m
}

var alphabets = []*Alphabet{Latin(), alphabetOf(6), alphabetOf(39), alphabetOf(3000)}

// positionOf is the paper's formula.
func positionOf(k Key, base, dims int) (at Vec) {
	for i, d := range k {
		at[i%dims] += float64(d) * math.Pow(float64(base), -float64(i/dims+1))
	}
	return at
}

func spellings(ix *Index, words []Word) []string {
	all := []string{}
	for _, w := range words {
		all = append(all, ix.Spelling(w))
	}
	return all
}

// crowdedWords draws lists with few letters and shared stems, so that cells fill up at several depths.
func crowdedWords() *rapid.Generator[[]string] {
	return rapid.Custom(func(t *rapid.T) []string {
		stems := []string{"", "", "z", "abz", "mnmnmnmnmnmnmn"}
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		words := make([]string, rapid.SampledFrom([]int{1, 5, 90, 400, 2000}).Draw(t, "words"))
		for i := range words {
			words[i] = stems[random.IntN(len(stems))]
			for range 1 + random.IntN(8) {
				words[i] += string("abmnz"[random.IntN(5)])
			}
		}
		return words
	})
}

func debianEnglish(t testing.TB) *wordlist.List {
	t.Helper()
	list, err := wordlist.Open(t.Context(), "/usr/share/dict/american-english-insane", wordlist.Options{})
	if err != nil {
		t.Skipf("needs Debian's wamerican-insane: %v", err)
	}
	return list
}
