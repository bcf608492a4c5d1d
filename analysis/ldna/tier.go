package ldna

import "math"

// TiersPerDepth is the number of tiers in one letter pair, as 3³ = [Base].
const TiersPerDepth = 3

// Tier is the first t at which w is the best word of its square, when the map
// is cut into 3^t by 3^t squares. The words up to a tier are evenly spread,
// and a finer cut only adds to them, which is what labels need.
func (ix *Index) Tier(w Word) int { return int(ix.tier[w]) }

// Leaders returns the words of a full cell whose tier is below that of its
// inner cells: at most 81.
func (c Cell) Leaders() []Word { return c.node.leaders }

func (ix *Index) leadersOf(kids []child, depth int) []Word {
	var leaders []Word
	for _, kid := range kids {
		if ix.Tier(kid.best) < TiersPerDepth*(depth+1) {
			leaders = append(leaders, kid.best)
		}
	}
	return leaders
}

// bestOnPoint settles words that no cut parts.
func (ix *Index) bestOnPoint(c Cell) Word {
	best := c.Lo
	for w := c.Lo; w < c.Hi; w++ {
		best = ix.better(best, w)
		ix.tier[w] = math.MaxUint16
	}
	ix.tier[best] = 0
	return best
}

// A contest finds the best word of each 3×3 and 9×9 block of inner cells.
type contest struct {
	small [9][9]Word
	large [3][3]Word
}

// run gives its tier to the best word of every child but one, and returns that one.
func (t *contest) run(ix *Index, kids []child, depth int) Word {
	best := kids[0].best
	if len(kids) == 1 {
		return best
	}
	for _, k := range kids {
		t.small[k.x/3][k.y/3], t.large[k.x/9][k.y/9] = k.best, k.best
	}
	for _, k := range kids {
		small, large := &t.small[k.x/3][k.y/3], &t.large[k.x/9][k.y/9]
		*small, *large, best = ix.better(*small, k.best), ix.better(*large, k.best), ix.better(best, k.best)
	}
	for _, k := range kids {
		tier := TiersPerDepth * depth
		switch k.best {
		case best:
			continue
		case t.large[k.x/9][k.y/9]:
			tier++
		case t.small[k.x/3][k.y/3]:
			tier += 2
		default:
			tier += 3
		}
		ix.tier[k.best] = uint16(min(tier, math.MaxUint16))
	}
	return best
}
