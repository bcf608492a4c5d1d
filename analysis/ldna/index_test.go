package ldna

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

func TestDebianEnglish(t *testing.T) {
	ix := build(t, paper, nil, debianEnglish(t))
	pairs, longest := 0, 0
	for it := ix.Children(ix.Find(nil), 0, 27); it.Next(); {
		if it.At[1] > 0 {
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
	ix := indexOf(t, folded(), "Polish", "polish", "résumé", "RÉSUMÉ", "resume", "can’t", "can't", "cant", "Oslo", "b2b", "r2d2", "a b")
	want := []string{"can't", "cant", "Oslo", "polish", "resume", "résumé"}
	if got := spellings(ix, []Word{0, 1, 2, 3, 4, 5}); ix.Len() != 6 || !slices.Equal(got[1:], want[1:]) || (Casing{}).compare(got[0], want[0]) != 0 {
		t.Errorf("%d words %q, want %q", ix.Len(), got, want)
	}
	if got, n := ix.Layers()[0].Skipped(); n != 3 || !slices.Equal(got, []Skipped{{hasSpace, 1, 11}, {hasDigit, 2, 9}}) {
		t.Errorf("skipped %v", got)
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
		ix := build(t, folded(), c.common, listOf(t, c.list))
		if got := spellings(ix, ix.Best(make([]Word, 0, 9), ix.Layers()[0].Words, keyOf("b"))); !slices.Equal(got, c.want) {
			t.Errorf("%s: %q, want %q", c.name, got, c.want)
		}
	}
}

func TestIndexAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words, m := crowdedWords().Draw(t, "list"), anyMapping(t, rapid.IntRange(1, 3).Draw(t, "dims"))
		ix := indexOf(t, m, words...)
		for i, w := range ix.Layers()[0].WordOf {
			if ix.Spelling(w) != words[i] {
				t.Fatalf("entry %q is the word %q", words[i], ix.Spelling(w))
			}
		}
		words = slices.Compact(slices.Sorted(slices.Values(words)))
		if ix.Len() != len(words) {
			t.Fatalf("%d words, want %d", ix.Len(), len(words))
		}
		for i, word := range words {
			if key := m.Spell(ix.Key(Word(i))); key != word || ix.Spelling(Word(i)) != word {
				t.Fatalf("word %d is %q, want %q", i, key, word)
			}
		}
		written := rapid.StringMatching(`(mnmnmnmnmnmnmn)?[abmnzq]{0,4}[_a]{0,3}`).Draw(t, "prefix")
		prefix, _ := m.Prefix(written)
		set, inside, chosen := someOf(t, ix), []string{}, []string{}
		for i, word := range words {
			if !strings.HasPrefix(word+"____", written) {
				continue
			}
			if inside = append(inside, word); set.Has(Word(i)) {
				chosen = append(chosen, word)
			}
		}
		if lo, hi := ix.Range(prefix); !slices.Equal(words[lo:hi], inside) || set.Count(lo, hi) != len(chosen) {
			t.Fatalf("Range gives %q, want %q", words[lo:hi], inside)
		}
		if len(prefix)%m.Dims == 0 {
			checkChildren(t, ix, ix.Find(prefix), inside)
		}
		slices.SortStableFunc(chosen, func(a, b string) int { return len(a) - len(b) })
		if got := spellings(ix, ix.Best(make([]Word, 0, 7), set, prefix)); !slices.Equal(got, chosen[:min(7, len(chosen))]) {
			t.Fatalf("Best gives %q of %q", got, chosen)
		}
	})
}

func checkChildren(t *rapid.T, ix *Index, c Cell, want []string) {
	got, dims := []string{}, ix.space.Dims
	for it := ix.Children(c, 0, ix.space.Base); it.Next(); {
		for w := it.Cell.Lo; w < it.Cell.Hi; w++ {
			for axis := range dims {
				if ix.Key(w).Digit(dims*c.Depth+axis) != it.At[axis] {
					t.Fatalf("%q is in child %v", ix.Spelling(w), it.At)
				}
			}
			got = append(got, ix.Spelling(w))
		}
	}
	if !slices.Equal(got, want) {
		t.Fatalf("children hold %q, want %q", got, want)
	}
}

func TestChosenAxesAreThoseOfTheWholeMapping(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words, m := crowdedWords().Draw(t, "list"), flat(2)
		m.Dims = rapid.IntRange(2, 7).Draw(t, "dims")
		m.Axes = rapid.SliceOfNDistinct(rapid.IntRange(0, m.Dims-1), 1, min(m.Dims, 3), rapid.ID).Draw(t, "axes")
		ix, inCells := indexOf(t, m, words...), 0
		if want := len(slices.Compact(slices.Sorted(slices.Values(words)))); ix.Len() != want {
			t.Fatalf("%d words, want %d", ix.Len(), want)
		}
		for it := ix.Children(ix.Find(nil), 0, 27); it.Next(); inCells += it.Cell.Len() {
			if c := ix.Find(it.At[:len(m.Axes)]); c.Lo != it.Cell.Lo || c.Hi != it.Cell.Hi {
				t.Fatalf("cell %v is %v, and found as %v", it.At, it.Cell, c)
			}
		}
		w := Word(rapid.IntRange(0, ix.Len()-1).Draw(t, "word"))
		all := Encode(keyOf(ix.Spelling(w)), 27, m.Dims)
		var at Vec
		at[0], at[1], at[2] = ix.Space().Offset(ix.Key(w), 0)
		for i, axis := range m.Axes {
			if want, _ := strconv.ParseFloat(all[axis], 64); math.Abs(at[i]-want) > 1e-7 {
				t.Fatalf("%s is at %v, and has the coordinates %v", ix.Spelling(w), at, all)
			}
		}
		if found, ok := ix.Lookup(ix.Spelling(w)); !ok || found != w || inCells != ix.Len() {
			t.Fatalf("%s is found as word %d; the cells hold %d words", ix.Spelling(w), found, inCells)
		}
	})
}

func TestInDimsIsAsIfBuiltSo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words, dims := crowdedWords().Draw(t, "list"), rapid.IntRange(1, 3).Draw(t, "dims")
		got, want := indexOf(t, flat(dims%3+1), words...).InDims(dims), indexOf(t, flat(dims), words...)
		if got.nodes != want.nodes || !slices.Equal(got.tier, want.tier) || got.Find(keyOf("mnmnmn")).Len() != want.Find(keyOf("mnmnmn")).Len() {
			t.Fatalf("%d nodes, want %d", got.nodes, want.nodes)
		}
	})
}

func TestClumpsKeepEveryWordNearItsPlace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := anyMapping(t, 2)
		ix := indexOf(t, m, crowdedWords().Draw(t, "list")...)
		prefix, _ := m.Prefix(rapid.SampledFrom([]string{"za", "ab", "mnmn", "mnmnmnmnmnmnmn"}).Draw(t, "cell"))
		c, set, inks := ix.Find(prefix), someOf(t, ix), make([]Ink, ix.Len())
		for w := range inks {
			inks[w] = Ink{Mix{uint8(w), 200, 0}, uint8(1 + w%3)}
		}
		s := ix.Summarise(set, inks)
		if !s.Has(c) {
			return
		}
		tolerance := rapid.Float64Range(s.Finest(), 0.2).Draw(t, "tolerance")
		clumps, weight, red := s.Clumps(c, tolerance, tolerance), 0.0, 0.0
		for _, k := range clumps {
			weight, red = weight+float64(k.Weight), red+float64(k.Weight)*float64(k.Mix[0])
		}
		total := weight
		for w := set.Next(c.Lo, c.Hi); w < c.Hi; w = set.Next(w+1, c.Hi) {
			weight, red = weight-float64(inks[w].Weight), red-float64(inks[w].Weight)*float64(inks[w].Mix[0])
			x, y, _ := ix.space.Offset(ix.Key(w), c.Depth)
			if !slices.ContainsFunc(clumps, func(k Clump) bool {
				return max(math.Abs(float64(k.X)/s.Units()-x), math.Abs(float64(k.Y)/s.Units()-y)) <= tolerance+s.Finest() && k.Mix[1] == 200
			}) {
				t.Fatalf("no clump near %q", ix.Spelling(w))
			}
		}
		if weight != 0 || math.Abs(red/total) > 1.5 {
			t.Fatalf("the clumps have %v too much weight, and their mean is off by %v", weight, red/total)
		}
	})
}

func TestTiersPickTheBestWordOfEachSquare(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ix := indexOf(t, anyMapping(t, 2), crowdedWords().Draw(t, "list")...)
		tier, tiers := rapid.IntRange(0, 30).Draw(t, "tier"), ix.space.TiersPerDepth()
		squareOf := func(w Word) string {
			digits := make(Key, tier/tiers*2+2)
			copy(digits, ix.Key(w))
			coarse := Digit(math.Pow(3, float64(tiers-tier%tiers)))
			digits[len(digits)-1] /= coarse
			digits[len(digits)-2] /= coarse
			return fmt.Sprint(digits)
		}
		best := map[string]Word{}
		for w := range Word(ix.Len()) {
			if b, ok := best[squareOf(w)]; !ok || len(ix.Key(w)) < len(ix.Key(b)) {
				best[squareOf(w)] = w
			}
		}
		for w := range Word(ix.Len()) {
			if leads := best[squareOf(w)] == w; leads != (ix.Tier(w) <= tier) {
				t.Fatalf("%q has tier %d; leads its square: %v", ix.Spelling(w), ix.Tier(w), leads)
			}
		}
	})
}

func TestApart(t *testing.T) {
	long := strings.Repeat("q", 199)
	ix := indexOf(t, paper, "banana", "bananas", "xylophone", long+"a", long+"b")
	for word, want := range map[string]int{"banana": 2, "bananas": 3, "xylophone": 0, "banzai": 1, long + "a": 99} {
		if got := ix.Apart(keyOf(word)); got != want {
			t.Errorf("Apart(%.12s) = %d, want %d", word, got, want)
		}
	}
}

func TestBuildCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Build(ctx, []*wordlist.List{listOf(t, "a")}, paper, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkBuild(b *testing.B) {
	list := debianEnglish(b)
	for b.Loop() {
		ix := build(b, folded(), wordlist.CommonEnglish(), list)
		ix.Summarise(ix.Layers()[0].Words, nil).Complete()
	}
}
