package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A ruler steps along one axis of the inner cells in sight.
type ruler struct {
	origin, step float64
	lo, hi       float64 // of the map, as far as it is in sight
	first, last  int     // 0 is the first row or column of the camera's cell
}

func (s *sight) ruler(axis int) ruler {
	r := ruler{origin: s.cell.at[axis], step: s.cell.side / float64(s.space.Base), lo: max(s.first[axis], s.lo[axis]), hi: min(s.last[axis], s.hi[axis])}
	r.first, r.last = int(math.Floor((r.lo-r.origin)/r.step+1e-4)), int(math.Ceil((r.hi-r.origin)/r.step-1e-4))-1
	return r
}

func (r ruler) edge(i int) float64 { return r.origin + float64(i)*r.step }

func (s *sight) digitOf(i int) ldna.Digit {
	return ldna.Digit((i%s.space.Base + s.space.Base) % s.space.Base)
}

// lineStrength is how strong the line before row or column i is. Those between inner cells come in
// from nothing, and are as strong as those around them by the time the camera steps down a depth.
func (s *sight) lineStrength(i int) float64 {
	const strongest, faint, betweenGroups = 0.2, 0.06, 0.17
	digit, base := s.digitOf(i), float64(s.space.Base)
	if digit == 0 {
		return strongest
	}
	seen := max(base/27, 1) // the zoom at which inner cells are as wide as those of a to z that fit
	zoom := math.Log(s.zoom / seen)
	fine := faint*scene.Smooth(math.Log(0.55/min(seen, 2)), 0, zoom) + (strongest-faint)*scene.Smooth(0, math.Log(max(minZoom*base/seen, 1.1)), zoom)
	for _, g := range s.ix.Mapping().Alphabet.Groups() {
		if g.First == digit || g.Last+1 == digit {
			return max(fine, betweenGroups*scene.Smooth(minZoom, 0.9, s.zoom))
		}
	}
	return fine
}

// drawGrid draws the lines between the inner cells of a line or a square.
func drawGrid(f *scene.Frame, s *sight, mode Mode) {
	ink, gain := f.Theme.Muted, 1.0
	if mode != Points { // joints between tiles
		ink, gain = f.Theme.Background, 4
	}
	all, width := s.extent(), f.Px(1)
	for axis := range s.space.Dims {
		r := s.ruler(axis)
		for i := r.first; i <= r.last+1; i++ {
			if r.step < 4*width && s.digitOf(i) != 0 {
				continue
			}
			line := scene.Sized(r.edge(i)-width/2, all.Y0, width, all.H())
			if axis == 1 {
				line = scene.Sized(all.X0, r.edge(i)-width/2, all.W(), width)
			}
			f.Fill(line, ink.Fade(gain*s.lineStrength(i)))
		}
	}
	if s.space.Dims == 1 && mode == Points {
		f.Fill(scene.Sized(all.X0, all.Centre().Y-width/2, all.W(), width), ink.Fade(0.4))
	}
	if s.at.Depth() > 0 && s.space.Dims == 2 {
		f.Outline(s.bounds(&s.cell).Inset(-width/2), width, f.Theme.Muted.Fade(0.4))
	}
}

// outline marks the cells between two corners. Over tiles of any colour, that takes a second line.
func outline(f *scene.Frame, s *sight, lo, hi ldna.Vec, mode Mode) {
	width := f.Px(1)
	if s.space.Dims == 3 {
		drawFrame(f, s, lo, hi, width, f.Theme.Accent.Fade(0.9))
		return
	}
	r := s.rect(lo, hi).Inset(-width / 2)
	if mode == Points {
		f.Outline(r, width, f.Theme.Accent.Fade(0.8))
		return
	}
	f.Outline(r.Inset(-2*width), 4*width, f.Theme.Background)
	f.Outline(r.Inset(-width), 2*width, f.Theme.Accent)
}

// outlineSlab marks the inner cells of the camera's cell that have the given digits, from an axis on.
func outlineSlab(f *scene.Frame, s *sight, axis int, digits ldna.Key, mode Mode) {
	lo, hi, step := s.cell.at, s.cell.at.Plus(s.space.Each(s.cell.side), 1), s.cell.side/float64(s.space.Base)
	for i, d := range digits {
		lo[axis+i] += float64(d) * step
		hi[axis+i] = lo[axis+i] + step
	}
	outline(f, s, lo, hi, mode)
}
