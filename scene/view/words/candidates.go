package words

import (
	"cmp"
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A candidate is a word in sight that may get a label.
type candidate struct {
	word ldna.Word
	tier int32
	at   scene.Point
}

// candidates are the best word of each square of a grid that is fixed to the map.
// Their order does not depend on the camera, and a finer grid only adds to its
// end, so a label keeps its priority while the user pans and zooms.
type candidates struct {
	ix   *ldna.Index
	area scene.Rect
	tier int
	list []candidate
}

// gather uses the finest grid whose squares are at least the given number of pixels wide.
func (c *candidates) gather(s *sight, width float64) {
	c.area, c.list = s.area, c.list[:0]
	c.tier = ldna.TiersPerDepth*s.at.Depth() + int(math.Floor(math.Log(s.cell.side/width)/math.Log(3)))
	for _, t := range s.tiles {
		c.visit(t.square)
	}
	slices.SortFunc(c.list, func(a, b candidate) int {
		if a.tier != b.tier {
			return int(a.tier - b.tier)
		}
		return cmp.Compare(c.ix.Order(a.word), c.ix.Order(b.word))
	})
}

func (c *candidates) visit(s square) {
	switch {
	case !s.rect().Overlaps(c.area):
	case !s.Full():
		for w := s.Lo; w < s.Hi; w++ {
			c.offer(s, w)
		}
	case c.tier < ldna.TiersPerDepth*(s.Depth+1):
		for _, w := range s.Leaders() {
			c.offer(s, w)
		}
	default:
		for it := s.children(c.ix, c.area); it.Next(); {
			c.visit(s.inner(&it))
		}
	}
}

func (c *candidates) offer(s square, w ldna.Word) {
	if tier := c.ix.Tier(w); tier <= c.tier {
		if at := s.position(c.ix.Key(w)); c.area.Has(at) {
			c.list = append(c.list, candidate{w, int32(tier), at})
		}
	}
}
