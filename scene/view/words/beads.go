package words

import (
	"cmp"
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// beads are the density of a cube: a ball in the middle of each inner cell, as large and as bright as it is full.
type beads struct {
	list   []bead
	most   int32
	logTop float64
}

type bead struct {
	middle ldna.Vec
	depth  float64
	count  count
	at     scene.Point
	radius float64
}

// maxEmptyBeads is the number of cells above which the inverted cube leaves out the empty ones.
const maxEmptyBeads = 1 << 16

// gather lists the cells that have words, or for an inverted map those of the camera's cell that could and have none.
func (b *beads) gather(s *sight, sets counted, inverted bool, cut cut) {
	b.list, b.most = b.list[:0], 0
	for i := range s.tiles {
		t := &s.tiles[i]
		for it := s.children(&t.box, s.area); it.Next(); {
			if n := sets.in(it.Cell); n.sum() > 0 {
				b.add(s, s.inner(&t.box, &it), n)
			}
		}
		if inverted && t.steps == [ldna.MaxAxes]int{} && t.open {
			b.addEmpty(s, t, sets, cut)
		}
	}
	slices.SortFunc(b.list, func(a, b bead) int { return cmp.Compare(b.depth, a.depth) })
}

func (b *beads) add(s *sight, cell box, n count) {
	if middle := cell.at.Plus(s.space.Each(cell.side), 0.5); s.holds(middle) {
		b.list = append(b.list, bead{middle: middle, depth: s.eye.away.Dot(middle), count: n})
		b.most = max(b.most, n.sum())
	}
}

func (b *beads) addEmpty(s *sight, t *tile, sets counted, cut cut) {
	base := s.space.Base
	cells, step := base*base*base, t.side/float64(base)
	axis, sliced := cut.axisIn(s)
	gaps := slices.IsSorted(s.ix.Mapping().Axes)
	if sliced && base*base > maxEmptyBeads/16 || !sliced && cells > maxEmptyBeads {
		return
	}
	it := s.ix.Children(t.Cell, 0, base)
	more := it.Next()
	for n := range cells {
		at := [...]ldna.Digit{ldna.Digit(n / base / base), ldna.Digit(n / base % base), ldna.Digit(n % base)}
		filled := more && it.At == at
		if filled {
			filled, more = sets.in(it.Cell).sum() > 0, it.Next()
		}
		if possible := !gaps || ldna.Key(at[:]).Spells() || n == 0 && t.spells; !filled && possible && (!sliced || at[axis] == cut.digit) {
			b.add(s, box{at: t.at.Plus(ldna.Vec{float64(at[0]), float64(at[1]), float64(at[2])}, step), side: step}, count{})
		}
	}
}

func (b *beads) draw(f *scene.Frame, s *sight, shade *shading, most int32, inverted bool) {
	b.logTop = math.Log(float64(max(most, leastTop)))
	step := min(max(s.cell.side/float64(s.space.Base), f.Px(6)), f.Px(90))
	for i := range b.list {
		e := &b.list[i]
		size := 0.2 // of an empty cell
		if n := e.count.sum(); n > 0 && inverted {
			size = 0.17 * (1.3 - heat(n, b.logTop))
		} else if n > 0 {
			size = 0.09 + 0.43*math.Pow(heat(n, b.logTop), 1.5)
		}
		e.at, e.radius = s.eye.project(e.middle), max(size*step*s.eye.magnify(e.middle), 0.9*f.Scale)
		haze := 0.45 * (1 - s.eye.nearness(e.middle))
		if inverted {
			haze *= 1.8
		}
		f.Disc(e.at, e.radius, shade.of(e.count, b.logTop).Mix(f.Theme.Background, haze), min(e.radius/5, f.Scale), f.Theme.Background.Fade(0.55))
	}
}

// under returns the middle of the nearest bead at a pixel.
func (b *beads) under(at scene.Point, slack float64) (middle ldna.Vec, ok bool) {
	for i := len(b.list) - 1; i >= 0; i-- {
		if e := &b.list[i]; e.at.Sub(at).Length() <= max(e.radius, slack) {
			return e.middle, true
		}
	}
	return middle, false
}
