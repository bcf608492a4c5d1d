package words

import (
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// The density map shows the inner cells of the camera's cell, and past fineZoom theirs.
const (
	fineZoom    = 5.2
	minFineZoom = 3   // below this the finer cells are too small even to fade out
	fadeSeconds = 0.2 // of one depth into the next
	leastTop    = 10  // so that a lone word does not look like a crowd
)

// density is the map as counts of words per cell.
type density struct {
	coarse, fine tally
	depth        int     // of the camera, in the last frame
	finer        float64 // 0 shows coarse and 1 fine; at rest it is one of the two
	grid         scene.Grid
}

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

// A shading gives each count its colour.
type shading struct {
	ramp             *scene.Ramp
	none, impossible scene.Color
}

func shadingOf(mode Mode, t *scene.Theme) shading {
	if mode == Inverted {
		return shading{t.Inverted, t.WhiteSpace, t.Faint.Mix(t.Background, 0.35)}
	}
	return shading{t.Density, t.Background, t.Background}
}

var smallLogs = func() (logs [1024]float64) {
	for n := range logs {
		logs[n] = math.Log(float64(n))
	}
	return logs
}()

func (s *shading) of(count int32, logTop float64) scene.Color {
	switch {
	case count == impossible:
		return s.impossible
	case count == 0:
		return s.none
	case int(count) < len(smallLogs):
		return s.ramp.At(smallLogs[count] / logTop)
	}
	return s.ramp.At(math.Log(float64(count)) / logTop)
}

// below is how many depths under the camera's cell lie the cells that are shown.
func below(zoom float64) int {
	if zoom >= fineZoom {
		return 2
	}
	return 1
}

func (d *density) shown(zoom float64) *tally {
	if below(zoom) == 2 {
		return &d.fine
	}
	return &d.coarse
}

// forget makes the next frame start at rest.
func (d *density) forget() { d.depth = -2 }

func (d *density) update(ix *ldna.Index, s *sight, zoom, seconds float64) (moving bool) {
	want := float64(below(zoom) - 1)
	switch depth := s.at.Depth(); depth - d.depth {
	case 0:
	case 1:
		d.finer, d.coarse.logTop, d.fine.logTop = 0, d.fine.logTop, 0
	case -1:
		d.finer, d.coarse.logTop, d.fine.logTop = 1, 0, d.coarse.logTop
	default:
		d.finer, d.coarse.logTop, d.fine.logTop = want, 0, 0
	}
	d.depth = s.at.Depth()
	d.finer = scene.Toward(d.finer, want, seconds/fadeSeconds)
	// However fast the zoom, the fade is over by the time the camera changes depth.
	d.finer = min(max(d.finer, scene.Smooth(fineZoom, maxZoom, zoom)), scene.Smooth(minFineZoom, fineZoom, zoom))
	moving = d.finer != want
	for i, t := range [...]*tally{&d.coarse, &d.fine} {
		if d.finer == float64(1-i) && t != d.shown(zoom) {
			t.logTop = 0
			continue
		}
		t.count(ix, s, i+1)
		moving = t.follow(seconds) || moving
	}
	return moving
}

func (d *density) draw(f *scene.Frame, shade shading) {
	t := &d.fine
	if d.finer == 0 {
		t = &d.coarse
	}
	colors := slices.Grow(d.grid.Colors[:0], len(t.counts))[:len(t.counts)]
	for i, count := range t.counts {
		colors[i] = shade.of(count, t.logTop)
	}
	if c := &d.coarse; 0 < d.finer && d.finer < 1 {
		outer := func(i, first, n int) int { return min(max((i-first*ldna.Base)/ldna.Base, 0), n-1) }
		for row := range t.rows {
			counts := c.counts[outer(t.top+row, c.top, c.rows)*c.columns:]
			last, behind := -1, scene.Color{}
			for column := range t.columns {
				if i := outer(t.left+column, c.left, c.columns); i != last {
					last, behind = i, shade.of(counts[i], c.logTop)
				}
				colors[row*t.columns+column] = behind.Mix(colors[row*t.columns+column], d.finer)
			}
		}
	}
	d.grid = scene.Grid{Columns: t.columns, Rows: t.rows, Colors: colors}
	f.Grid(&d.grid, t.rect())
}

// drawNumbers writes in each cell that has room its count, or on the inverted map the name of an empty one.
func (d *density) drawNumbers(p *ui.Painter, s *sight, zoom float64, mode Mode) {
	t, shade := d.shown(zoom), shadingOf(mode, p.Theme)
	if t.side < p.Px(30) || d.finer != float64(below(zoom)-1) {
		return
	}
	dark, light := p.Theme.Background, p.Theme.Ink
	if dark.IsLight() {
		dark, light = light, dark
	}
	for i, count := range t.counts {
		column, row := i%t.columns, i/t.columns
		cell := scene.Sized(t.x+float64(column)*t.side, t.y+float64(row)*t.side, t.side, t.side)
		named := mode == Inverted && count == 0 || count > 0 && t.side >= p.Px(64)
		counted := count > 0 && t.side >= p.Px(42)
		if !named && !counted || !s.area.Holds(scene.Around(cell.Centre(), min(t.side/2, p.Px(24)))) {
			continue
		}
		ink, at := light, cell.Centre()
		if shade.of(count, t.logTop).IsLight() {
			ink = dark
		}
		if named && counted {
			at.Y -= p.Px(8)
		}
		if named {
			p.Centred(at, pairName(digitOf(t.left+column), digitOf(t.top+row)), p.Small, ink.Fade(0.75))
			at.Y += p.Px(16)
		}
		if counted {
			if number := p.Number(int(count)); p.Width(number, p.Small) < t.side-p.Px(4) {
				p.Centred(at, number, p.Small, ink)
			}
		}
	}
}
