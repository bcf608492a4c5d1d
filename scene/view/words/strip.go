package words

import (
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A strip is a flock on a number line: a stroke for each column of pixels, as tall as it has words.
type strip struct {
	columns []column
	left    float64
	width   float64 // of a column
}

type column struct {
	lo, hi ldna.Word // the columns are in the order of the words
}

// loneStroke is the share of the band that one word takes; a heap of stripTop takes all.
const (
	loneStroke = 0.22
	stripTop   = 10_000
)

func strokeShare(words int) float64 {
	return loneStroke + (1-loneStroke)*min(math.Log(float64(words))/math.Log(stripTop), 1)
}

// sort finds the words of each column.
func (t *strip) sort(s *sight, set *ldna.Set) {
	t.left, t.width = s.area.X0, max(math.Round(s.scale), 1)
	n := int(s.area.W()/t.width) + 1
	t.columns = slices.Grow(t.columns[:0], n)[:n]
	clear(t.columns)
	for i := range s.tiles {
		t.add(s, set, &s.tiles[i].box)
	}
}

func (t *strip) index(x float64) int { return int(math.Floor((x-t.left)/t.width + hair)) }

func (t *strip) add(s *sight, set *ldna.Set, b *box) {
	first, last := t.index(b.at[0]), t.index(b.at[0]+b.side)
	switch {
	case last < 0 || first >= len(t.columns) || set.In(b.Cell) == 0:
	case first == last || b.side < hair:
		t.take(first, b.Lo, b.Hi)
	case b.Full():
		var inner box
		for it := s.children(b, s.area); it.Next(); {
			inner = s.inner(b, &it)
			t.add(s, set, &inner)
		}
	default:
		for w := set.Next(b.Lo, b.Hi); w < b.Hi; w = set.Next(w+1, b.Hi) {
			t.take(t.index(s.position(b, w)[0]), w, w+1)
		}
	}
}

func (t *strip) take(i int, lo, hi ldna.Word) {
	if i < 0 || i >= len(t.columns) {
		return
	}
	if c := &t.columns[i]; c.hi == 0 {
		*c = column{lo, hi}
	} else {
		c.hi = hi
	}
}

func (t *strip) draw(f *scene.Frame, s *sight, k *flock, ramp *scene.Ramp) {
	t.sort(s, k.Set)
	middle, spare := s.band.Centre().Y, 0.0
	if s.count(k.Set)*8 < len(t.columns) { // there is room for a stroke that is easier to see
		spare = t.width
	}
	for i, c := range t.columns {
		if c.hi == 0 {
			continue
		}
		words := k.Count(c.lo, c.hi)
		color := ramp.At(math.Log(float64(words)) / math.Log(stripTop))
		if k.inks != nil {
			_, tint := k.together(c.lo, c.hi)
			color = scene.ColorOf(tint)
		}
		half := math.Round(strokeShare(words) * s.band.H() / 2)
		f.Fill(scene.Sized(t.left+float64(i)*t.width, middle-half, t.width+spare, 2*half), color)
	}
}
