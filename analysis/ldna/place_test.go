package ldna

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestMoveCarries(t *testing.T) {
	for _, c := range []struct {
		from   string
		dx, dy float64
		to     string
		onMap  bool
	}{
		{"bana", 1, 0, "baoa", true},
		{"baza", 1, 0, "ca_a", true},
		{"bana", 0, -2, "b_nz", true},
		{"bana", 27, 27, "cbna", true},
		{"zaza", 1, 0, "zaza", false},
		{"_a_a", -1, 0, "_a_a", false},
	} {
		p := paper.Space().PlaceOf(keyOf(c.from))
		if onMap := p.Move(Vec{c.dx, c.dy}); paper.Spell(p.Cell) != c.to || onMap != c.onMap {
			t.Errorf("%s by %v, %v: %s, %v; want %s", c.from, c.dx, c.dy, paper.Spell(p.Cell), onMap, c.to)
		}
	}
}

func TestToUndoesMoveAtAnyDepth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		space := NewSpace(27, rapid.IntRange(1, 3).Draw(t, "dims"))
		from := space.PlaceOf(keyOf("mmm" + rapid.StringMatching(`[a-z_]{6,400}|z{300}|_{300}`).Draw(t, "cell")))
		var by Vec
		copy(by[:], rapid.SliceOfN(rapid.Float64Range(-50, 50), space.Dims, space.Dims).Draw(t, "by"))
		var to Place
		to.Set(from)
		to.Move(by)
		to.Rebase(from.Depth() + rapid.IntRange(-1, 2).Draw(t, "rebase"))
		way, depth := from.To(to)
		if miss := by.Plus(way, -space.Side(depth-from.Depth())); miss.Dot(miss) > 1e-18 {
			t.Fatalf("the way is off by %v", miss)
		}
	})
}

func TestRebaseKeepsCorners(t *testing.T) {
	for _, base := range []Digit{2, 27, 40, 21000} {
		for x := range base {
			p := NewSpace(int(base), 2).PlaceOf(Key{x, base - 1 - x})
			p.Rebase(0)
			if p.Rebase(1); p.Cell[0] != x || p.Cell[1] != base-1-x {
				t.Fatalf("base %d: corner %d came back as %v", base, x, p)
			}
		}
	}
}

func TestProbeAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		dims := rapid.IntRange(1, 3).Draw(t, "dims")
		ix := indexOf(t, flat(dims), crowdedWords().Draw(t, "list")...)
		set, at := someOf(t, ix), ix.space.PlaceOf(keyOf(rapid.StringMatching(fmt.Sprintf(`([abmnzq_]{%d}){0,2}`, dims)).Draw(t, "cell")))
		copy(at.At[:], rapid.SliceOfN(rapid.Float64Range(0, 0.99), dims, dims).Draw(t, "offset"))
		scale := ix.space.Side(-at.Depth())
		var distances []float64
		for w := range set.All {
			way := positionOf(ix.Key(w), 27, dims).Plus(positionOf(at.Cell, 27, dims), -1).Times(scale).Plus(at.At, -1)
			distances = append(distances, math.Sqrt(way.Dot(way)))
		}
		slices.Sort(distances)
		probe := ix.NewProbe()
		found := probe.Nearest(make([]Neighbour, 0, 5), set, at)
		if len(found) != min(5, set.Len()) {
			t.Fatalf("found %d words", len(found))
		}
		slack := 2e-7 * scale
		for i, n := range found {
			if math.Abs(n.Distance-distances[i]) > slack || !set.Has(n.Word) {
				t.Fatalf("neighbour %d at %v, want %v", i, n.Distance, distances[i])
			}
		}
		radius := rapid.Float64Range(0, 1).Draw(t, "radius")
		least, _ := slices.BinarySearch(distances, radius-slack)
		most, _ := slices.BinarySearch(distances, radius+slack)
		if best, n := probe.Within(make([]Word, 0, 3), set, at, radius); n < least || n > most || len(best) != min(3, n) {
			t.Fatalf("%d words within reach (%d listed), want %d to %d", n, len(best), least, most)
		}
	})
}

func TestProbeTellsLongWordsApart(t *testing.T) {
	stem := strings.Repeat("ab", 99) + "c"
	ix := indexOf(t, paper, stem+"d", stem+"e", "zoo")
	probe, all := ix.NewProbe(), ix.Layers()[0].Words
	at := ix.space.PlaceOf(keyOf(stem + "e"))
	found := probe.Nearest(make([]Neighbour, 0, 3), all, at)
	if len(found) != 3 || found[0].Word != 1 || found[2].Word != 2 {
		t.Errorf("nearest: %v", found)
	}
	if best, n := probe.Within(make([]Word, 0, 3), all, at, 0.5); n != 1 || best[0] != 1 {
		t.Errorf("within half a cell: %d words, %v", n, best)
	}
}
