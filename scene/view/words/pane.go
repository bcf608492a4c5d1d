package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// A pane is one picture of the map: that of all layers together, or that of one.
type pane struct {
	paneWords
	focus paneFocus

	room, area scene.Rect // with its title and axes, and without
	lettered   bool       // it has letters along its axes
	sight      sight
	ground     dots
	lit        dots
	strip      strip
	density    density
	beads      beads
	marks      marks
	labels     labels
	cubeAxes   cubeAxes
}

func newPane(everyWord bool) *pane {
	p := &pane{}
	p.ground.everyWord, p.lit.everyWord = everyWord, everyWord
	p.density.forget()
	return p
}

const (
	titleHeight      = 24  // points
	tallestLine      = 380 // points, with its title, letters and labels
	numberLineHeight = 26
)

// arrange shares an area among the panes, and reports whether they have room.
func (v *View) arrange(p *ui.Painter, area scene.Rect) bool {
	n, dims := len(v.panes), v.ix.Space().Dims
	columns := 1
	size := func(columns int) float64 {
		return min(area.W()/float64(columns), area.H()/math.Ceil(float64(n)/float64(columns))-p.Px(titleHeight))
	}
	for c := 2; c <= n && dims > 1; c++ {
		if size(c) > size(columns) {
			columns = c
		}
	}
	rows := (n + columns - 1) / columns
	v.axes.measure(p, v.ix.Mapping().Alphabet, dims == 1 || size(columns) >= p.Px(420))
	left, top := v.axes.room(p)
	if dims == 1 {
		return v.stack(p, area, top)
	}
	w, h := math.Floor(area.W()/float64(columns)), math.Floor(area.H()/float64(rows))
	lettered := size(columns) >= p.Px(200) || n == 1
	if dims == 3 || !lettered {
		left, top = 0, 0
	}
	if n > 1 {
		top += p.Px(titleHeight)
		w, h = min(w, math.Floor(h*1.25)), min(h, math.Floor(w*[...]float64{2: 1.1, 0.9}[dims])+p.Px(titleHeight)) // the panes stay close, to be compared
		area.X0, area.Y0 = area.X0+math.Floor((area.W()-w*float64(columns))/2), area.Y0+math.Floor((area.H()-h*float64(rows))/2)
	}
	for i, pane := range v.panes {
		pane.room = scene.Sized(area.X0+float64(i%columns)*w, area.Y0+float64(i/columns)*h, w, h)
		pane.area, pane.lettered = pane.room, lettered
		pane.area.X0, pane.area.Y0 = pane.area.X0+left, pane.area.Y0+top
		if n > 1 {
			pane.area.X1 -= p.Px(ui.Gap)
		}
	}
	return !v.panes[0].area.Empty()
}

// stack lays number lines one under another. Where they are many, only the first has letters.
func (v *View) stack(p *ui.Painter, area scene.Rect, letters float64) bool {
	n := float64(len(v.panes))
	area.Y0, area.Y1 = area.Y0+p.Px(ui.Gap), area.Y1-p.Px(numberLineHeight)
	h, head := min(math.Floor(area.H()/n), p.Px(tallestLine)), p.Px(titleHeight)+letters
	allLettered := h >= head+p.Px(72)
	if allLettered {
		area.Y0 += math.Floor((area.H() - n*h) / 2)
	} else {
		area.Y0, head = area.Y0+letters, 0
		h = math.Floor(area.H() / n)
	}
	for i, pane := range v.panes {
		pane.room = scene.Sized(area.X0, area.Y0+float64(i)*h, area.W(), h)
		pane.area, pane.lettered = pane.room, allLettered || i == 0
		pane.area.Y0 += head
		band := pane.area.H() - p.Px(2)
		if allLettered {
			band = 2 * math.Round(0.29*band)
		}
		pane.sight.band = scene.Sized(area.X0, pane.area.Y0, area.W(), band)
	}
	return h >= 3 && area.W() > 0
}

// look points every pane's sight through the one camera.
func (v *View) look() {
	for _, p := range v.panes {
		p.sight.look(v.ix, &v.camera, v.orbit, p.area, fitIn(v.ix.Space().Dims, p.area, v.shell.Scale), v.shell.Scale)
	}
}

// paneAt returns the pane that holds a pixel, or nil.
func (v *View) paneAt(at scene.Point) *pane {
	for _, p := range v.panes {
		if p.area.Has(at) && p.sight.ix == v.ix {
			return p
		}
	}
	return nil
}

// drawTitle names a pane's layer and counts its words in the cell.
func (v *View) drawTitle(p *ui.Painter, pane *pane) {
	s := &pane.sight
	if pane.layer == overlay || len(v.panes) == 1 && s.space.Dims > 1 {
		return
	}
	row := scene.Sized(max(s.extent().X0, pane.area.X0+p.Px(ui.Margin)*float64(2-min(s.space.Dims, 2))), pane.room.Y0+p.Px(4), 0, p.Px(titleHeight-4))
	if s.space.Dims == 3 {
		row.X0 = pane.area.X0 + p.Px(ui.Margin)
	}
	row.X0, row.X1 = min(row.X0, pane.area.Centre().X-min(s.fit, pane.area.W())/4), pane.area.X1
	name, color := v.world.layers[pane.layer].name, v.showing.ramp(pane.layer).At(0.4)
	if pane.area.Y0 == pane.room.Y0 { // no room of its own
		p.Label(p.Elide(name, p.Small, p.Px(140)), pane.area.X0+p.Px(4), pane.area.Centre().Y, p.Small, p.Theme.Ink, p.Theme.Background)
		return
	}
	p.Disc(scene.Point{X: row.X0 + p.Px(4), Y: row.Centre().Y}, 4*p.Scale, color, 0, scene.Color{})
	row.X0 += p.Px(14)
	row.X0 = p.Left(row, name, p.Strong, p.Theme.Ink) + p.Px(ui.Gap)
	if count := p.Count(pane.Count(v.ix.Range(v.prefixOf(&v.camera))), "word"); p.Width(count, p.Small) <= row.W() {
		p.Left(row, count, p.Small, p.Theme.Muted)
	}
}
