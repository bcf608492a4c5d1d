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
	word   ldna.Word
	tier   int32
	at     scene.Point
	radius float64 // of its mark
}

// candidates are words spread over the picture, in an order that does not
// depend on the camera, so that a label keeps its priority while the user pans and zooms.
type candidates struct {
	sight  *sight
	set    *ldna.Set
	radius float64
	tier   int
	list   []candidate
	top    [17]ldna.Word
}

func (c *candidates) reset(s *sight, set *ldna.Set, radius float64) {
	c.sight, c.set, c.radius, c.tier, c.list = s, set, radius, 0, c.list[:0]
}

func (c *candidates) sort() {
	ix := c.sight.ix
	slices.SortFunc(c.list, func(a, b candidate) int {
		if a.tier != b.tier {
			return int(a.tier - b.tier)
		}
		return cmp.Compare(ix.Order(a.word), ix.Order(b.word))
	})
}

// byTier takes the best word of each square of a grid that is fixed to a flat map: the
// finest whose squares are the given number of pixels wide. A finer grid only adds to
// the end of their order. The set must hold most words, as the tiers are those of all.
func (c *candidates) byTier(width float64) {
	s, tiers := c.sight, c.sight.space.TiersPerDepth()
	c.list = c.list[:0]
	c.tier = tiers*(s.at.Depth()+1) + int(math.Floor(math.Log(s.cell.side/float64(s.space.Base)/width)/math.Log(3)))
	for i := range s.tiles {
		c.visit(&s.tiles[i].box, tiers)
	}
	c.sort()
}

func (c *candidates) visit(b *box, tiers int) {
	s := c.sight
	switch {
	case !scene.Sized(b.at[0], b.at[1], b.side, b.side).Overlaps(s.area):
	case !b.Full():
		for w := b.Lo; w < b.Hi; w++ {
			c.offer(b, w)
		}
	case c.tier < tiers*(b.Depth+1):
		for _, w := range b.Leaders() {
			c.offer(b, w)
		}
	default:
		var inner box
		for it := s.children(b, s.area); it.Next(); {
			inner = s.inner(b, &it)
			c.visit(&inner, tiers)
		}
	}
}

func (c *candidates) offer(b *box, w ldna.Word) {
	if tier := c.sight.ix.Tier(w); tier <= c.tier && c.set.Has(w) {
		c.add(b, w, tier)
	}
}

func (c *candidates) add(b *box, w ldna.Word, tier int) {
	if at := c.sight.position(b, w); c.sight.holds(at) {
		c.list = append(c.list, candidate{w, int32(tier), c.sight.screen(at), c.radius})
	}
}

// byRank takes from each cell its best words, about one for each so many pixels of its
// side. Those of a set, if there is one, are preferred.
func (c *candidates) byRank(width float64, preferred *ldna.Set) {
	if preferred != nil {
		c.addBest(width, preferred, nil)
	}
	c.addBest(width, c.set, preferred)
	c.sort()
}

func (c *candidates) addBest(width float64, set, taken *ldna.Set) {
	const few = 2000
	s := c.sight
	all, widest := s.count(set) <= few, 4*width
	add := func(b *box, w ldna.Word) {
		if c.set.Has(w) && (taken == nil || !taken.Has(w)) {
			c.add(b, w, bit(taken != nil))
		}
	}
	s.cells(set, s.area, widest, func(b box, _ scene.Rect) {
		if all || b.side > widest {
			for w := set.Next(b.Lo, b.Hi); w < b.Hi; w = set.Next(w+1, b.Hi) {
				add(&b, w)
			}
			return
		}
		n := int(math.Pow(b.side/width, float64(min(s.space.Dims, 2))))
		for _, w := range s.ix.BestIn(c.top[:0:min(n+1, len(c.top))], set, b.Cell) {
			add(&b, w)
		}
	})
}

// ofMarks takes the words of a text that are in a set, the commonest first.
func (c *candidates) ofMarks(marks []mark) {
	for _, m := range marks {
		if c.set.Has(m.word) {
			c.list = append(c.list, candidate{word: m.word, at: m.at, radius: m.radius})
		}
	}
}
