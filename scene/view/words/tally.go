package words

import (
	"math"
	"math/bits"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A tally counts the words in the cells of one depth that are in sight, on a line or a square.
// Where the alphabet is so large that cells cannot be seen, it counts blocks of them.
type tally struct {
	x, y          float64 // of the first block
	width, height float64 // of a block
	block         int     // cells along its side
	left, top     int     // the first block, counted from the corner of the camera's cell
	columns, rows int
	counts        []count
	most          int32
	logTop        float64 // of the colour scale; it follows most, and is 0 while unused

	sight *sight
	sets  counted
}

// counted is the words to count, and for a diverging map those to hold against them.
type counted struct{ first, second *ldna.Set }

// A count is the words of a cell in each of two sets.
type count struct{ first, second int32 }

func (c count) sum() int32 { return c.first + c.second }

func (c counted) in(cell ldna.Cell) (n count) {
	if n.first = int32(c.first.In(cell)); c.second != nil {
		n.second = int32(c.second.In(cell))
	}
	return n
}

// impossible stands for the count of a cell in which a letter follows a gap.
var impossible = count{first: -1}

// leastBlock is the width in pixels below which cells are counted in blocks.
const leastBlock = 4

func (t *tally) rect() scene.Rect {
	return scene.Sized(t.x, t.y, float64(t.columns)*t.width, float64(t.rows)*t.height)
}

// count tallies the cells that lie the given number of depths below the tiles.
func (t *tally) count(s *sight, sets counted, below int) {
	t.sight, t.sets, t.most = s, sets, 0
	t.frame(s.cell.side*s.space.Side(below), below == 1)
	t.counts = slices.Grow(t.counts[:0], t.columns*t.rows)[:t.columns*t.rows]
	clear(t.counts)
	base, gaps := s.space.Base, slices.IsSorted(s.ix.Mapping().Axes)
	for i := range s.tiles {
		tile := &s.tiles[i]
		x, y := tile.steps[0]*base, tile.steps[1]*base
		if below == 1 {
			if gaps {
				t.markGaps(x, y, tile.open, tile.spells)
			}
			continue
		}
		for n := 0; gaps && n < int(s.space.Side(-s.space.Dims)); n++ {
			i, j := n%base, n/base
			open := tile.open && i > 0
			t.markGaps((x+i)*base, (y+j)*base, open && (j > 0 || s.space.Dims == 1), open || n == 0 && tile.spells)
		}
	}
	for i := range s.tiles {
		tile := &s.tiles[i]
		x, y := tile.steps[0]*base, tile.steps[1]*base
		if below == 1 {
			t.fill(tile.Cell, x, y)
			continue
		}
		for it := s.children(&tile.box, s.area); it.Next(); {
			t.fill(it.Cell, (x+int(it.At[0]))*base, (y+int(it.At[1]))*base)
		}
	}
}

// frame lays the blocks over what is in sight.
func (t *tally) frame(cellWidth float64, inBlocks bool) {
	s := t.sight
	for t.block = 1; inBlocks && s.space.Base > maxFineBase && cellWidth*float64(t.block) < leastBlock*s.scale; {
		t.block *= 2
	}
	t.width = cellWidth * float64(t.block)
	shown := s.extent().Intersect(s.area)
	span := func(origin, lo, hi float64) (first, n int, at float64) {
		first = int(math.Floor((lo-origin)/t.width + hair))
		return first, max(int(math.Floor((hi-origin)/t.width-hair))-first+1, 1), origin + float64(first)*t.width
	}
	t.left, t.columns, t.x = span(s.cell.at[0], shown.X0, shown.X1)
	if t.top, t.rows, t.y, t.height = 0, 1, s.band.Y0, s.band.H(); s.space.Dims == 2 {
		t.height = t.width
		t.top, t.rows, t.y = span(s.cell.at[1], shown.Y0, shown.Y1)
	}
}

// blockOf returns the column and the row of a cell, which is counted from the corner of the camera's.
func (t *tally) blockOf(x, y int) (column, row int) {
	shift := bits.TrailingZeros(uint(t.block))
	return x>>shift - t.left, y>>shift - t.top
}

// markGaps marks the inner cells that can hold no word, of a cell that starts at x, y.
func (t *tally) markGaps(x, y int, open, spells bool) {
	left, top := t.blockOf(x, y)
	right, bottom := t.blockOf(x+t.sight.space.Base-1, y+t.sight.space.Base-1)
	if open && t.block > 1 {
		return
	} else if open {
		right = left
	}
	for row := max(top, 0); row <= min(bottom, t.rows-1); row++ {
		for column := max(left, 0); column <= min(right, t.columns-1); column++ {
			if !spells || row != top || column != left {
				t.counts[row*t.columns+column] = impossible
			}
		}
	}
}

func (t *tally) fill(parent ldna.Cell, x, y int) {
	if _, top := t.blockOf(x, y); top >= t.rows || top+t.sight.space.Base <= 0 {
		return
	}
	for it := t.sight.ix.Children(parent, t.left*t.block-x, (t.left+t.columns)*t.block-1-x); it.Next(); {
		column, row := t.blockOf(x+int(it.At[0]), y+int(it.At[1]))
		if n := t.sets.in(it.Cell); n.sum() > 0 && 0 <= row && row < t.rows {
			c := &t.counts[row*t.columns+column]
			*c = count{max(c.first, 0) + n.first, c.second + n.second}
			t.most = max(t.most, c.sum())
		}
	}
}

// follow eases the top of the scale toward a count.
func (t *tally) follow(most int32, seconds float64) (moving bool) {
	want := math.Log(float64(max(most, leastTop)))
	if t.logTop == 0 {
		t.logTop = want
	}
	t.logTop = scene.Toward(t.logTop, want, seconds*(2+12*math.Abs(want-t.logTop)))
	return t.logTop != want
}
