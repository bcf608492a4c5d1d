package words

import (
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A tally counts the words in the cells of one depth that are in sight.
type tally struct {
	x, y, side    float64 // of the first cell
	left, top     int     // the first cell, counted from the corner of the camera's
	columns, rows int
	counts        []int32
	most          int32
	logTop        float64 // of the colour scale; it follows most, and is 0 while unused
}

// impossible stands for the count of a cell in which a letter follows a gap.
const impossible = -1

func (t *tally) rect() scene.Rect {
	return scene.Sized(t.x, t.y, float64(t.columns)*t.side, float64(t.rows)*t.side)
}

// count tallies the cells that lie the given number of depths below the tiles.
func (t *tally) count(ix *ldna.Index, s *sight, below int) {
	shown := s.extent.Intersect(s.area)
	t.side = s.cell.side / math.Pow(ldna.Base, float64(below))
	t.left, t.top = t.index(shown.X0-s.cell.x, 1e-6), t.index(shown.Y0-s.cell.y, 1e-6)
	t.columns, t.rows = t.index(shown.X1-s.cell.x, -1e-6)-t.left+1, t.index(shown.Y1-s.cell.y, -1e-6)-t.top+1
	t.x, t.y = s.cell.x+float64(t.left)*t.side, s.cell.y+float64(t.top)*t.side
	t.counts, t.most = slices.Grow(t.counts[:0], t.columns*t.rows)[:t.columns*t.rows], 0
	for _, tile := range s.tiles {
		if below == 1 {
			t.clear(tile.square, tile.open)
			t.fill(ix, tile.square)
			if tile.Depth == 0 && t.left == 0 && t.top == 0 {
				t.counts[0] = impossible // the word of no letters
			}
			continue
		}
		side := tile.side / ldna.Base
		for i := range ldna.Base * ldna.Base {
			x, y := i/ldna.Base, i%ldna.Base
			t.clear(square{x: tile.x + float64(x)*side, y: tile.y + float64(y)*side, side: side}, tile.open && x > 0 && y > 0)
		}
		for it := tile.children(ix, shown); it.Next(); {
			t.fill(ix, tile.inner(&it))
		}
	}
}

func (t *tally) index(pixels, nudge float64) int { return int(math.Floor(pixels/t.side + nudge)) }

func (t *tally) corner(parent square) (column, row int) {
	return t.index(parent.x-t.x, 0.5), t.index(parent.y-t.y, 0.5)
}

// clear marks the inner cells of parent as empty or impossible.
func (t *tally) clear(parent square, open bool) {
	left, top := t.corner(parent)
	for row := max(top, 0); row < min(top+ldna.Base, t.rows); row++ {
		for column := max(left, 0); column < min(left+ldna.Base, t.columns); column++ {
			count := int32(impossible)
			if open && (column > left || row == top) {
				count = 0
			}
			t.counts[row*t.columns+column] = count
		}
	}
}

func (t *tally) fill(ix *ldna.Index, parent square) {
	left, top := t.corner(parent)
	if top >= t.rows || top+ldna.Base <= 0 {
		return
	}
	for it := ix.Children(parent.Cell, -left, t.columns-1-left); it.Next(); {
		if row := top + it.Y; 0 <= row && row < t.rows {
			n := int32(it.Cell.Len())
			t.counts[row*t.columns+left+it.X], t.most = n, max(t.most, n)
		}
	}
}

// follow eases the top of the scale toward the fullest cell in sight.
func (t *tally) follow(seconds float64) (moving bool) {
	want := math.Log(float64(max(t.most, leastTop)))
	if t.logTop == 0 {
		t.logTop = want
	}
	t.logTop = scene.Toward(t.logTop, want, seconds*(2+12*math.Abs(want-t.logTop)))
	return t.logTop != want
}
