package words

import (
	"slices"

	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const (
	fadeSeconds = 0.2 // of one depth into the next
	leastTop    = 10  // so that a lone word does not look like a crowd
	// With a larger base, the camera steps down a depth before finer cells can be seen.
	maxFineBase = 56
)

// density is the map as counts of words per cell: the inner cells of the camera's, and past fineZoom theirs.
type density struct {
	coarse, fine tally
	depth        int     // of the camera, in the last frame
	finer        float64 // 0 shows coarse and 1 fine; at rest it is one of the two
	grid         scene.Grid
}

func fineZoom(base int) float64 { return max(5.2*float64(base*base)/(27*27), 2) }

// below is how many depths under the camera's cell lie the cells that are shown.
func (s *sight) below() int {
	if s.space.Dims < 3 && s.space.Base <= maxFineBase && s.zoom >= fineZoom(s.space.Base) {
		return 2
	}
	return 1
}

func (d *density) shown(s *sight) *tally {
	if s.below() == 2 {
		return &d.fine
	}
	return &d.coarse
}

// forget makes the next frame start at rest.
func (d *density) forget() { d.depth = -2 }

// update counts the cells of the depths that are shown or are fading.
func (d *density) update(s *sight, sets counted, seconds float64) (moving bool) {
	want := float64(s.below() - 1)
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
	if fine, top := fineZoom(s.space.Base), minZoom*float64(s.space.Base); s.space.Base > maxFineBase || fine >= top {
		d.finer = 0
	} else { // however fast the zoom, the fade is over by the time the camera changes depth
		d.finer = min(max(d.finer, scene.Smooth(fine, top, s.zoom)), scene.Smooth(0.58*fine, fine, s.zoom))
	}
	for i, t := range [...]*tally{&d.coarse, &d.fine} {
		if d.finer == float64(1-i) && t != d.shown(s) {
			t.logTop, t.most, t.sight = 0, 0, nil
		} else {
			t.count(s, sets, i+1)
		}
	}
	return d.finer != want
}

// follow eases the scales toward the fullest coarse and fine cells, which may be in another pane.
func (d *density) follow(most [2]int32, seconds float64) (moving bool) {
	for i, t := range [...]*tally{&d.coarse, &d.fine} {
		moving = t.sight != nil && t.follow(most[i], seconds) || moving
	}
	return moving
}

func (d *density) draw(f *scene.Frame, s *sight, shade *shading) {
	t := &d.fine
	if d.finer == 0 {
		t = &d.coarse
	}
	colors := slices.Grow(d.grid.Colors[:0], len(t.counts))[:len(t.counts)]
	for i, count := range t.counts {
		colors[i] = shade.of(count, t.logTop)
	}
	if c, base := &d.coarse, s.space.Base; 0 < d.finer && d.finer < 1 {
		outer := func(i, first, n int) int { return min(max((i-first*base)/base, 0), n-1) }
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
	clip := f.Clipping()
	f.Clip(clip.Intersect(s.extent())) // a block may reach past the map
	f.Grid(&d.grid, t.rect())
	f.Clip(clip)
}

// drawNumbers writes in each cell that has room its count, or on the inverted map the name of an empty one.
func (d *density) drawNumbers(p *ui.Painter, s *sight, shade *shading, mode Mode) {
	t := d.shown(s)
	if min(t.width, t.height) < p.Px(32) || d.finer != float64(s.below()-1) {
		return
	}
	font := p.Small
	if t.width < p.Px(48) {
		font.Size = p.Px(10)
	}
	dark, light := p.Theme.Background, p.Theme.Ink
	if dark.IsLight() {
		dark, light = light, dark
	}
	for i, c := range t.counts {
		column, row := i%t.columns, i/t.columns
		at := scene.Point{X: t.x + (float64(column)+0.5)*t.width, Y: t.y + (float64(row)+0.5)*t.height}
		if c == impossible || !s.area.Holds(scene.Around(at, min(t.width/2, t.height/2, p.Px(24)))) {
			continue
		}
		ink := light
		if shade.of(c, t.logTop).IsLight() {
			ink = dark
		}
		var room [3]string
		lines := room[:0]
		if mode == Inverted && c.sum() == 0 || c.sum() > 0 && min(t.width, t.height) >= p.Px(64) {
			digits := [...]uint16{s.digitOf(t.left + column), s.digitOf(t.top + row)}
			lines = append(lines, p.Elide(stepName(p.Frame, s.ix.Mapping(), digits[:s.space.Dims]), font, t.width))
		}
		named := len(lines)
		if c.sum() > 0 {
			lines = append(lines, shortNumber(p, c.first, font, t.width))
		}
		if c.sum() > 0 && mode == Diverging {
			lines = append(lines, shortNumber(p, c.second, font, t.width))
		}
		step := font.Size + p.Px(4)
		for n, line := range lines {
			strength := 0.8
			if n < named {
				strength = 0.6
			}
			p.Centred(scene.Point{X: at.X, Y: at.Y + step*(float64(n)-float64(len(lines)-1)/2)}, line, font, ink.Fade(strength))
		}
	}
}

func shortNumber(p *ui.Painter, n int32, font scene.Font, width float64) string {
	if number := p.Number(int(n)); p.Width(number, font) <= width-p.Px(3) {
		return number
	}
	return p.Join(p.Number(int(n+500)/1000), "k")
}
