package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// The room for the axes, in points.
const (
	axisWidth  = 28
	axisHeight = 24
	axisGap    = 18 // from the edge of the map to the middle of a letter
)

// A ruler steps along one axis of the inner cells in sight.
type ruler struct {
	origin, step float64
	first, last  int // 0 is the first row or column of the camera's cell
}

func (s *sight) rulers() (across, down ruler) {
	shown, step := s.extent.Intersect(s.area), s.cell.side/ldna.Base
	along := func(origin, lo, hi float64) ruler {
		return ruler{origin, step, int(math.Floor((lo-origin)/step + 1e-6)), int(math.Ceil((hi-origin)/step-1e-6)) - 1}
	}
	return along(s.cell.x, shown.X0, shown.X1), along(s.cell.y, shown.Y0, shown.Y1)
}

func (r ruler) edge(i int) float64 { return r.origin + float64(i)*r.step }

func digitOf(i int) byte { return byte((i%ldna.Base + ldna.Base) % ldna.Base) }

// drawGrid draws the lines between inner cells. They come in from nothing, and are
// as strong as those around them by the time the camera steps down a depth.
func (v *View) drawGrid(f *scene.Frame) {
	const strongest = 0.2
	zoom := math.Log(v.camera.zoom)
	fine := 0.06*scene.Smooth(math.Log(0.55), 0, zoom) + (strongest-0.06)*scene.Smooth(0, math.Log(maxZoom), zoom)
	ink, gain := f.Theme.Muted, 1.0
	if v.mode != Points { // joints between tiles
		ink, gain = f.Theme.Background, 4
	}
	color := func(i int) scene.Color {
		if digitOf(i) == 0 {
			return ink.Fade(gain * strongest)
		}
		return ink.Fade(gain * fine)
	}
	across, down := v.sight.rulers()
	all, width := v.sight.extent, f.Px(1)
	for i := across.first; i <= across.last+1; i++ {
		f.Fill(scene.Sized(across.edge(i)-width/2, all.Y0, width, all.H()), color(i))
	}
	for i := down.first; i <= down.last+1; i++ {
		f.Fill(scene.Sized(all.X0, down.edge(i)-width/2, all.W(), width), color(i))
	}
	if v.camera.at.Depth() > 0 {
		f.Outline(v.sight.cell.rect().Inset(-width/2), width, f.Theme.Muted.Fade(0.4))
	}
	if column, ok := v.shownColumn(); ok {
		x := across.edge(int(column))
		highlight(f, scene.Sized(x, v.sight.cell.y, across.step, v.sight.cell.side), v.mode)
	}
}

// highlight outlines cells. Over tiles of any colour, that takes a second line.
func highlight(f *scene.Frame, r scene.Rect, mode Mode) {
	width := f.Px(1)
	r = r.Inset(-width / 2)
	if mode == Points {
		f.Outline(r, width, f.Theme.Accent.Fade(0.8))
		return
	}
	f.Outline(r.Inset(-2*width), 4*width, f.Theme.Background)
	f.Outline(r.Inset(-width), 2*width, f.Theme.Accent)
}

// drawAxes puts the letters along the map's edge, or the window's if that is nearer.
func (v *View) drawAxes(p *ui.Painter) {
	s := &v.sight
	across, down := s.rulers()
	shown := s.extent.Intersect(s.area)
	target := scene.Rect{}
	if v.brush.active {
		target = v.brush.cellRect
	}
	letters := func(r ruler, lo, hi, targetLo, targetHi float64, at func(float64) scene.Point) {
		font := p.Body
		if r.step < p.Px(16) {
			font = p.Small
		}
		every := int(math.Ceil(font.Size / r.step))
		for i := r.first; i <= r.last; i++ {
			// A wide cell that is partly out of sight has its letter in the part that shows.
			from, to := max(r.edge(i), lo), min(r.edge(i+1), hi)
			if to-from < min(font.Size, r.step-0.01) || (i%every+every)%every != 1%every {
				continue
			}
			ink, font := p.Theme.Muted, font
			if middle := (targetLo + targetHi) / 2; targetHi > targetLo && r.edge(i) <= middle && middle < r.edge(i+1) {
				ink, font.Bold = p.Theme.Accent, true
			} else if i < 0 || i >= ldna.Base {
				ink = ink.Fade(0.45)
			}
			middle := at((from + to) / 2)
			if digitOf(i) == 0 { // the gap mark hangs below the baseline
				middle.Y -= font.Size / 2
			}
			p.Centred(middle, capitals[digitOf(i):][:1], font, ink)
		}
	}
	letters(across, shown.X0, shown.X1, target.X0, target.X1, func(x float64) scene.Point {
		return scene.Point{X: x, Y: max(s.extent.Y0-p.Px(axisGap), s.area.Y0-p.Px(axisHeight)/2)}
	})
	letters(down, shown.Y0, shown.Y1, target.Y0, target.Y1, func(y float64) scene.Point {
		return scene.Point{X: max(s.extent.X0-p.Px(axisGap), s.area.X0-p.Px(axisWidth)/2), Y: y}
	})
}

// capitals are the digits as cells are named.
const capitals = string(ldna.Gap) + "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
