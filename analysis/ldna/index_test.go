package ldna

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

func TestDebianEnglish(t *testing.T) {
	ix, err := Build(t.Context(), debianEnglish(t), Strict, nil)
	if err != nil {
		t.Fatal(err)
	}
	pairs, longest := 0, 0
	for it := ix.Children(ix.Find(nil), 0, Base); it.Next(); {
		if it.Y > 0 {
			pairs++
		}
	}
	for w := range Word(ix.Len()) {
		longest = max(longest, len(ix.Key(w)))
	}
	got := []int{ix.Len(), pairs, longest, ix.Find(keyOf("ba")).Len(), ix.Find(keyOf("bana")).Len()}
	if want := []int{490402, 637, 58, 5404, 36}; !slices.Equal(got, want) {
		t.Errorf("words, pairs, longest, ba, bana = %v, want %v", got, want)
	}
}

func TestSpellingsOnOnePoint(t *testing.T) {
	ix := indexOf(t, Folded, "Polish", "polish", "résumé", "RÉSUMÉ", "resume", "can’t", "can't", "cant", "Oslo", "b2b", "r2d2", "a b")
	want := []string{"can't", "cant", "Oslo", "polish", "resume", "résumé"}
	if got := spellings(ix, []Word{0, 1, 2, 3, 4, 5}); ix.Len() != 6 || !slices.Equal(got[1:], want[1:]) || compareWords(got[0], want[0]) != 0 {
		t.Errorf("%d words %q, want %q", ix.Len(), got, want)
	}
	if got, want := ix.Skipped(), []Skipped{{hasSpace, 1, 11}, {hasDigit, 2, 9}}; !slices.Equal(got, want) {
		t.Errorf("skipped %v, want %v", got, want)
	}
	for typed, want := range map[string]string{"RÉSUMÉ": "résumé", "resume": "resume", "rèsume": "resume", "oslo": "Oslo"} {
		if w, ok := ix.Lookup(typed); !ok || ix.Spelling(w) != want {
			t.Errorf("Lookup(%q) = %q, %v", typed, ix.Spelling(w), ok)
		}
	}
	if _, ok := ix.Lookup("resum"); ok {
		t.Error("a prefix was taken for a word")
	}
}

func TestRanks(t *testing.T) {
	for _, c := range []struct {
		name, list string
		common     []string
		want       []string
	}{
		{"short and plain first", "bandana\nBay\nbat\nbath", nil, []string{"bat", "bath", "Bay", "bandana"}},
		{"counts, summed over case", "bat\t5\nbath\t3\nBath\t4\nba", nil, []string{"bath", "bat", "ba"}},
		{"common words", "ba\nbath\nbank", []string{"bank", "the", "bath"}, []string{"bank", "bath", "ba"}},
		{"another language", "ba\nbank", []string{"bank", "the", "of"}, []string{"ba", "bank"}},
	} {
		list, _ := wordlist.Parse("test", c.list)
		ix, _ := Build(t.Context(), list, Folded, c.common)
		if got := spellings(ix, ix.Best(make([]Word, 0, 9), keyOf("b"))); !slices.Equal(got, c.want) {
			t.Errorf("%s: %q, want %q", c.name, got, c.want)
		}
	}
}

func TestIndexAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words := crowdedWords().Draw(t, "list")
		ix := indexOf(t, Strict, words...)
		words = slices.Compact(slices.Sorted(slices.Values(words)))
		if ix.Len() != len(words) {
			t.Fatalf("%d words, want %d", ix.Len(), len(words))
		}
		for i, word := range words {
			if key := ix.Key(Word(i)).String(); key != word || ix.Spelling(Word(i)) != word {
				t.Fatalf("word %d is %q, want %q", i, key, word)
			}
		}
		prefix := rapid.StringMatching(`(mnmnmnmnmnmnmn)?[abmnzq]{0,4}[_a]{0,3}`).Draw(t, "prefix")
		inside := []string{}
		for _, word := range words {
			if strings.HasPrefix(word+"____", prefix) {
				inside = append(inside, word)
			}
		}
		if lo, hi := ix.Range(keyOf(prefix)); !slices.Equal(words[lo:hi], inside) {
			t.Fatalf("Range gives %q, want %q", words[lo:hi], inside)
		}
		if len(prefix)%2 == 0 {
			checkChildren(t, ix, ix.Find(keyOf(prefix)), inside)
		}
		slices.SortStableFunc(inside, func(a, b string) int { return len(a) - len(b) })
		if got := spellings(ix, ix.Best(make([]Word, 0, 7), keyOf(prefix))); !slices.Equal(got, inside[:min(7, len(inside))]) {
			t.Fatalf("Best gives %q of %q", got, inside)
		}
	})
}

func checkChildren(t *rapid.T, ix *Index, c Cell, want []string) {
	got := []string{}
	for it := ix.Children(c, 0, Base); it.Next(); {
		for w := it.Cell.Lo; w < it.Cell.Hi; w++ {
			if k := ix.Key(w); int(k.Digit(2*c.Depth)) != it.X || int(k.Digit(2*c.Depth+1)) != it.Y {
				t.Fatalf("%q is in child %d, %d", k, it.X, it.Y)
			}
			got = append(got, ix.Spelling(w))
		}
	}
	if !slices.Equal(got, want) {
		t.Fatalf("children hold %q, want %q", got, want)
	}
}

func TestClumpsKeepEveryWordNearItsPlace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ix := indexOf(t, Strict, crowdedWords().Draw(t, "list")...)
		c := ix.Find(keyOf(rapid.SampledFrom([]string{"za", "ab", "mnmn", "mnmnmnmnmnmnmn"}).Draw(t, "cell")))
		if !c.Full() {
			return
		}
		tolerance := rapid.Float64Range(1.0/ClumpBins, 1.0/Base).Draw(t, "tolerance")
		clumps := c.Clumps(tolerance, tolerance)
		total := 0
		for _, clump := range clumps {
			total += int(clump.Words)
		}
		if total != c.Len() {
			t.Fatalf("clumps hold %d words of %d", total, c.Len())
		}
		for w := c.Lo; w < c.Hi; w++ {
			x, y := ix.Key(w).Offset(c.Depth)
			if !slices.ContainsFunc(clumps, func(k Clump) bool {
				return max(math.Abs(float64(k.X)/ClumpUnits-x), math.Abs(float64(k.Y)/ClumpUnits-y)) <= tolerance+2.0/ClumpUnits
			}) {
				t.Fatalf("no clump near %q", ix.Key(w))
			}
		}
	})
}

func TestTiersPickTheBestWordOfEachSquare(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ix := indexOf(t, Strict, crowdedWords().Draw(t, "list")...)
		tier := rapid.IntRange(0, 30).Draw(t, "tier")
		squareOf := func(w Word) string {
			digits := make([]byte, tier/3*2+2)
			copy(digits, ix.Key(w))
			coarse := []byte{27, 9, 3}[tier%3]
			digits[len(digits)-1] /= coarse
			digits[len(digits)-2] /= coarse
			return string(digits)
		}
		best := map[string]Word{}
		for w := range Word(ix.Len()) {
			if b, ok := best[squareOf(w)]; !ok || len(ix.Key(w)) < len(ix.Key(b)) {
				best[squareOf(w)] = w
			}
		}
		for w := range Word(ix.Len()) {
			if leads := best[squareOf(w)] == w; leads != (ix.Tier(w) <= tier) {
				t.Fatalf("%q has tier %d; leads its square: %v", ix.Key(w), ix.Tier(w), leads)
			}
		}
	})
}

func TestApart(t *testing.T) {
	long := strings.Repeat("q", 199)
	ix := indexOf(t, Strict, "banana", "bananas", "xylophone", long+"a", long+"b")
	for word, want := range map[string]int{"banana": 2, "bananas": 3, "xylophone": 0, "banzai": 1, long + "a": 99} {
		if got := ix.Apart(keyOf(word)); got != want {
			t.Errorf("Apart(%.12s) = %d, want %d", word, got, want)
		}
	}
}

func TestBuildCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	list, _ := wordlist.Parse("test", "a")
	if _, err := Build(ctx, list, Strict, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkBuild(b *testing.B) {
	list := debianEnglish(b)
	for b.Loop() {
		if _, err := Build(b.Context(), list, Folded, wordlist.CommonEnglish()); err != nil {
			b.Fatal(err)
		}
	}
}
