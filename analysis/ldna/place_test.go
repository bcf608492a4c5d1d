package ldna

import (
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
		p := PlaceOf(keyOf(c.from))
		if onMap := p.Move(c.dx, c.dy); p.Cell.String() != c.to || onMap != c.onMap {
			t.Errorf("%s by %v, %v: %s, %v; want %s", c.from, c.dx, c.dy, p.Cell, onMap, c.to)
		}
	}
}

func TestToUndoesMoveAtAnyDepth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		from := PlaceOf(keyOf("mm" + rapid.StringMatching(`[a-z_]{4,400}|z{300}|_{300}`).Draw(t, "cell")))
		dx, dy := rapid.Float64Range(-50, 50).Draw(t, "dx"), rapid.Float64Range(-50, 50).Draw(t, "dy")
		var to Place
		to.Set(from)
		to.Move(dx, dy)
		to.Rebase(from.Depth() + rapid.IntRange(-1, 2).Draw(t, "rebase"))
		gotX, gotY, depth := from.To(to)
		scale := math.Pow(Base, float64(from.Depth()-depth))
		if math.Hypot(gotX*scale-dx, gotY*scale-dy) > 1e-9 {
			t.Fatalf("the way is %v, %v", gotX*scale, gotY*scale)
		}
	})
}

func TestRebaseKeepsCorners(t *testing.T) {
	for x := range byte(Base) {
		p := PlaceOf(Key{x, Base - 1 - x})
		p.Rebase(0)
		if p.Rebase(1); p.Cell[0] != x || p.Cell[1] != Base-1-x {
			t.Errorf("corner %d came back as %v", x, p)
		}
	}
}

func TestProbeAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ix := indexOf(t, Strict, crowdedWords().Draw(t, "list")...)
		at := Place{
			Cell: keyOf(rapid.StringMatching(`([abmnzq_]{2}){0,2}`).Draw(t, "cell")),
			X:    rapid.Float64Range(0, 0.99).Draw(t, "x"), Y: rapid.Float64Range(0, 0.99).Draw(t, "y"),
		}
		scale := math.Pow(Base, float64(at.Depth()))
		position := func(k Key) (x, y float64) {
			for i, d := range k {
				if v := float64(d) * scale * math.Pow(Base, -float64(i/2+1)); i%2 == 0 {
					x += v
				} else {
					y += v
				}
			}
			return x, y
		}
		cellX, cellY := position(at.Cell)
		var distances []float64
		for w := range Word(ix.Len()) {
			x, y := position(ix.Key(w))
			distances = append(distances, math.Hypot(x-cellX-at.X, y-cellY-at.Y))
		}
		slices.Sort(distances)
		probe := ix.NewProbe()
		found := probe.Nearest(make([]Neighbour, 0, 5), at)
		if len(found) != min(5, ix.Len()) {
			t.Fatalf("found %d words", len(found))
		}
		slack := 2e-7 * scale
		for i, n := range found {
			if math.Abs(n.Distance-distances[i]) > slack {
				t.Fatalf("neighbour %d at %v, want %v", i, n.Distance, distances[i])
			}
		}
		radius := rapid.Float64Range(0, 1).Draw(t, "radius")
		least, _ := slices.BinarySearch(distances, radius-slack)
		most, _ := slices.BinarySearch(distances, radius+slack)
		if best, n := probe.Within(make([]Word, 0, 3), at, radius); n < least || n > most || len(best) != min(3, n) {
			t.Fatalf("%d words within reach (%d listed), want %d to %d", n, len(best), least, most)
		}
	})
}

func TestProbeTellsLongWordsApart(t *testing.T) {
	stem := strings.Repeat("ab", 99) + "c"
	ix := indexOf(t, Strict, stem+"d", stem+"e", "zoo")
	probe := ix.NewProbe()
	at := PlaceOf(keyOf(stem + "e"))
	found := probe.Nearest(make([]Neighbour, 0, 3), at)
	if len(found) != 3 || found[0].Word != 1 || found[2].Word != 2 {
		t.Errorf("nearest: %v", found)
	}
	if best, n := probe.Within(make([]Word, 0, 3), at, 0.5); n != 1 || best[0] != 1 {
		t.Errorf("within half a cell: %d words, %v", n, best)
	}
}
