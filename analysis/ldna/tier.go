package ldna

import "math"

// TiersPerDepth is the number of tiers in one cell: the least t for which 3^t is at least the base.
func (s *Space) TiersPerDepth() (tiers int) {
	for block := 1; block < s.Base; block *= 3 {
		tiers++
	}
	return tiers
}

// Tier is the first t at which w is the best word of its square, when each tier
// cuts the squares of a flat map in three along both axes. The words up to a tier
// are evenly spread, and a finer cut only adds to them, which is what labels need.
// Only an index of two dimensions has tiers.
func (ix *Index) Tier(w Word) int { return int(ix.tier[w]) }

// Leaders returns the words of a full cell whose tier is below that of its inner cells.
func (c Cell) Leaders() []Word { return c.node.leaders }

func (ix *Index) leadersOf(kids []child, depth int) (leaders []Word) {
	if ix.tier == nil {
		return nil
	}
	limit := ix.space.TiersPerDepth() * (depth + 1)
	for _, kid := range kids {
		if ix.Tier(kid.best) < limit {
			leaders = append(leaders, kid.best)
		}
	}
	return leaders
}

// bestOfAll settles words that no cut parts.
func (ix *Index) bestOfAll(c Cell) Word {
	best := c.Lo
	for w := c.Lo; w < c.Hi; w++ {
		best = ix.better(best, w)
	}
	if ix.tier != nil {
		for w := c.Lo; w < c.Hi; w++ {
			ix.tier[w] = math.MaxUint16
		}
		ix.tier[best] = 0
	}
	return best
}

// A contest finds the best word of each 3×3, 9×9 ... block of inner cells.
type contest struct {
	ix    *Index
	tiers int
	round []entrant
	seats []int32 // for each row of blocks, its place in the next round if it is in the column in hand
}

type entrant struct {
	word Word
	x, y Digit
}

func newContest(ix *Index) contest {
	t := contest{ix: ix, tiers: ix.space.TiersPerDepth()}
	if ix.tier != nil {
		t.seats = make([]int32, ix.space.Base/3+1)
	}
	return t
}

func (t *contest) duel(a, b *child, depth int) {
	tier := t.tiers * (depth + 1)
	for x0, y0, x1, y1 := a.at[0]/3, a.at[1]/3, b.at[0]/3, b.at[1]/3; x0 != x1 || y0 != y1; x0, y0, x1, y1 = x0/3, y0/3, x1/3, y1/3 {
		tier--
	}
	t.ix.tier[a.best^b.best^t.ix.better(a.best, b.best)] = uint16(min(tier, math.MaxUint16))
}

// run gives its tier to the best word of every child but the best of all.
func (t *contest) run(kids []child, depth int) {
	if len(kids) == 2 { // as in most cells
		t.duel(&kids[0], &kids[1], depth)
		return
	}
	t.round = t.round[:0]
	for _, k := range kids {
		t.round = append(t.round, entrant{k.best, k.at[0], k.at[1]})
	}
	for tier := t.tiers * (depth + 1); len(t.round) > 1; tier-- {
		winners, column := 0, 0
		for _, e := range t.round { // which is in the order of columns, and stays so
			e.x, e.y = e.x/3, e.y/3
			if winners > 0 && t.round[winners-1].x != e.x {
				column = winners
			}
			seat := int(t.seats[e.y])
			if seat < column || seat >= winners || t.round[seat].y != e.y {
				t.round[winners], t.seats[e.y] = e, int32(winners)
				winners++
				continue
			}
			held := &t.round[seat]
			if t.ix.better(held.word, e.word) == e.word {
				held.word, e.word = e.word, held.word
			}
			t.ix.tier[e.word] = uint16(min(tier, math.MaxUint16))
		}
		t.round = t.round[:winners]
	}
}
