package ldna

import (
	"context"
	"flag"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ldna-gl/ldna-gl/data/text"
	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

func TestMain(m *testing.M) {
	// Fixed, so that a failure comes back; -rapid.seed still overrides it.
	if err := flag.Set("rapid.seed", "27"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func keyOf(s string) Key {
	k, _ := Strict.Prefix(s)
	return k
}

func indexOf(t rapid.TB, rule Rule, words ...string) *Index {
	t.Helper()
	list, err := wordlist.Parse("test", strings.Join(words, "\n"))
	if err != nil {
		t.Fatal(err)
	}
	ix, err := Build(context.Background(), list, rule, nil)
	if err != nil {
		t.Fatal(err)
	}
	return ix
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
	list, err := wordlist.Open(t.Context(), "/usr/share/dict/american-english-insane", text.Options{})
	if err != nil {
		t.Skipf("needs Debian's wamerican-insane: %v", err)
	}
	return list
}
