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

// A shading gives each count its colour.
type shading struct {
	ramp             *scene.Ramp
	none, impossible scene.Color
}

func shadingOf(mode Mode, t *scene.Theme) shading {
	if mode == Inverted {
		return shading{t.Inverted, t.WhiteSpace, t.Faint.Mix(t.Background, 0.35)}
	}
	return shading{t.Density, t.Background.Mix(t.Surface, 0.7), t.Background}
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
	if t.side < p.Px(32) || d.finer != float64(below(zoom)-1) {
		return
	}
	font := p.Small
	if t.side < p.Px(48) {
		font.Size = p.Px(10)
	}
	dark, light := p.Theme.Background, p.Theme.Ink
	if dark.IsLight() {
		dark, light = light, dark
	}
	for i, count := range t.counts {
		column, row := i%t.columns, i/t.columns
		at := scene.Point{X: t.x + (float64(column)+0.5)*t.side, Y: t.y + (float64(row)+0.5)*t.side}
		named := mode == Inverted && count == 0 || count > 0 && t.side >= p.Px(64)
		if !named && count <= 0 || !s.area.Holds(scene.Around(at, min(t.side/2, p.Px(24)))) {
			continue
		}
		ink := light
		if shade.of(count, t.logTop).IsLight() {
			ink = dark
		}
		if named && count > 0 {
			at.Y -= p.Px(8)
		}
		if named {
			p.Centred(at, pairName(digitOf(t.left+column), digitOf(t.top+row)), font, ink.Fade(0.6))
			at.Y += p.Px(16)
		}
		if count > 0 {
			number := p.Number(int(count))
			if p.Width(number, font) > t.side-p.Px(3) {
				number = p.Join(p.Number(int(count+500)/1000), "k")
			}
			p.Centred(at, number, font, ink.Fade(0.8))
		}
	}
}
