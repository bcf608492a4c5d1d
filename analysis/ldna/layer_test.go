package ldna

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestLayersShareTheirWords(t *testing.T) {
	ix := build(t, folded(), nil, listOf(t, "chat", "cat", "resume", "die"), listOf(t, "Chat", "résumé", "b2", "die"), listOf(t, "die", "Katze"))
	var sets []*Set
	for _, l := range ix.Layers() {
		sets = append(sets, l.Words)
	}
	inAny, inAll, inOne := ix.Overlap(sets)
	for want, set := range map[string]*Set{
		"cat chat die Katze resume résumé": inAny, "die": inAll, "cat Katze resume résumé": inOne,
		"chat die": sets[0].And(sets[1]), "cat resume": sets[0].Without(sets[1]), "chat die Katze résumé": sets[1].Or(sets[2]),
	} {
		if got := strings.Join(spellings(ix, slices.Collect(set.All)), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if skipped, _ := ix.Layers()[1].Skipped(); !slices.Equal(skipped, []Skipped{{hasDigit, 1, 2}}) || ix.Layers()[1].WordOf[2] != Nowhere {
		t.Errorf("skipped %v", skipped)
	}
}

func TestSetAgainstASlice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ix := indexOf(t, paper, crowdedWords().Draw(t, "list")...)
		word := rapid.Map(rapid.IntRange(0, ix.Len()-1), func(i int) Word { return Word(i) })
		words := slices.Compact(slices.Sorted(slices.Values(rapid.SliceOf(word).Draw(t, "words"))))
		set := ix.Collect(func(add func(Word)) {
			for _, w := range words {
				add(w)
			}
		})
		if got := slices.Collect(set.All); !slices.Equal(got, words) || set.Len() != len(words) || set.Common(ix.Layers()[0].Words) != len(words) {
			t.Fatalf("the set is %v", got)
		}
		for n, w := range words {
			if set.Nth(n) != w || set.Count(0, w) != n || !set.Has(w) {
				t.Fatalf("word %d is %d, want %d", n, set.Nth(n), w)
			}
		}
	})
}

func TestOutliersAreRankedByDistance(t *testing.T) {
	ix := build(t, paper, nil, listOf(t, "ba", "ta"), listOf(t, "ba", "baa", "ee", "tz"))
	// TZ is 25 cells below TA, EE is 3 across and 4 down from BA, and BAA a 27th of a cell from it.
	want := []struct {
		word, nearest string
		cells         float64
	}{{"tz", "ta", 25}, {"ee", "ba", 5}, {"baa", "ba", 1.0 / 27}}
	got := ix.Outliers(ix.Layers()[1].Words, ix.Layers()[0].Words)
	if len(got) != len(want) {
		t.Fatalf("outliers %v", got)
	}
	for i, o := range got {
		if w := want[i]; ix.Spelling(o.Word) != w.word || ix.Spelling(o.Nearest) != w.nearest || math.Abs(27*o.Distance-w.cells) > 1e-9 {
			t.Errorf("%s is %v cells from %s, want %v", ix.Spelling(o.Word), 27*o.Distance, ix.Spelling(o.Nearest), w)
		}
	}
}
