package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// cube returns the corners of as much of the map as is in sight.
func (s *sight) cube() (lo, hi ldna.Vec) { return most(s.first, s.lo), least(s.last, s.hi) }

// edgeOf returns one of the four edges of a box that run along an axis.
func edgeOf(lo, hi ldna.Vec, axis, n int) (from, to ldna.Vec) {
	from = lo
	for bit := range 2 {
		if other := (axis + 1 + bit) % 3; n>>bit&1 == 1 {
			from[other] = hi[other]
		}
	}
	to = from
	to[axis] = hi[axis]
	return from, to
}

// drawFrame draws the edges of a box, as far as it is in sight, the far ones fainter.
func drawFrame(f *scene.Frame, s *sight, lo, hi ldna.Vec, width float64, c scene.Color) {
	if lo, hi = most(lo, s.lo), least(hi, s.hi); hi[0] <= lo[0] || hi[1] <= lo[1] || hi[2] <= lo[2] {
		return
	}
	for n := range 12 {
		from, to := edgeOf(lo, hi, n/4, n%4)
		f.Segment(s.screen(from), s.screen(to), width, c.Fade(0.45+0.55*s.eye.nearness(from.Plus(to, 1).Times(0.5))))
	}
}

// drawWalls draws the cube, with the lines between its cells on the three faces that lie behind the words.
func drawWalls(f *scene.Frame, s *sight) {
	lo, hi := s.cube()
	eye := s.eye.away.Times(-s.eye.distance)
	for axis := range 3 {
		r := s.ruler(axis)
		for i := r.first; i <= r.last+1; i++ {
			at, strength := r.edge(i), s.lineStrength(i)
			if at < r.lo+1 || at > r.hi-1 || strength < 0.02 || r.step < f.Px(4) && s.digitOf(i) != 0 {
				continue
			}
			for turn := 1; turn <= 2; turn++ {
				wall, along := (axis+turn)%3, (axis+3-turn)%3
				var from, to ldna.Vec
				if from[axis], from[wall], from[along] = at, lo[wall], lo[along]; eye[wall] < (lo[wall]+hi[wall])/2 {
					from[wall] = hi[wall]
				}
				to = from
				to[along] = hi[along]
				f.Segment(s.screen(from), s.screen(to), f.Scale, f.Theme.Muted.Fade(1.3*strength))
			}
		}
	}
	drawFrame(f, s, lo, hi, f.Scale, f.Theme.Muted.Fade(0.5))
	if s.at.Depth() > 0 && s.zoom < 1 {
		drawFrame(f, s, s.cell.at, s.cell.at.Plus(s.space.Each(s.cell.side), 1), f.Scale, f.Theme.Muted.Fade(0.5))
	}
}

// outerEdge returns the edge along an axis that lies furthest out in the picture, rather at the bottom or the left, and the way out from it.
func (s *sight) outerEdge(axis int) (from, to ldna.Vec, out scene.Point) {
	lo, hi := s.cube()
	centre, best := s.screen(lo.Plus(hi, 1).Times(0.5)), math.Inf(-1)
	for n := range 4 {
		a, b := edgeOf(lo, hi, axis, n)
		way := s.screen(b).Sub(s.screen(a))
		if way.Length() < 1 {
			continue
		}
		normal := scene.Point{X: -way.Y, Y: way.X}.Times(1 / way.Length())
		offset := s.screen(a).Sub(centre)
		reach := offset.X*normal.X + offset.Y*normal.Y
		if reach < 0 {
			normal, reach = normal.Times(-1), -reach
		}
		favour := normal.Y
		if axis == 1 {
			favour = -normal.X
		}
		if score := reach * (1 + 0.45*favour); score > best {
			from, to, out, best = a, b, normal, score
		}
	}
	return from, to, out
}

// cubeAxes are the letters and the names of the three axes.
type cubeAxes struct{ room scene.Room }

func (c *cubeAxes) draw(p *ui.Painter, s *sight, a *axes, marked ldna.Vec) {
	c.room.Reset(s.area, p.Px(48))
	place := func(at scene.Point, width, height float64) bool {
		r := scene.Sized(at.X-width/2, at.Y-height/2, width, height)
		free := s.area.Holds(r) && !c.room.Taken(r)
		if free {
			c.room.Add(r)
		}
		return free
	}
	for axis := range 3 {
		from, to, out := s.outerEdge(axis)
		r, way, font := s.ruler(axis), s.screen(to).Sub(s.screen(from)), p.Small
		if way.Length() < p.Px(40) { // seen end on
			continue
		}
		perPixel := way.Length() / (r.hi - r.lo)
		if r.step*perPixel > p.Px(17) {
			font = p.Body
		}
		on := func(x, away float64) scene.Point {
			from[axis] = x
			return s.screen(from).Add(out.Times(away))
		}
		width := max(a.widest, 1) * font.Size * 0.92
		apart := min(width/math.Abs(way.X), 0.95*font.Size/math.Abs(way.Y)) * way.Length()
		away := p.Px(8) + math.Abs(out.X)*width/2 + math.Abs(out.Y)*font.Size/2
		s.letters(p, r, perPixel, s.apartFor(apart, r.step*perPixel), marked[axis], func(_ int, x float64, label string, ink scene.Color, bold bool) {
			if at := on(x, away); place(at, p.Width(label, font), 0.9*font.Size) {
				drawLetter(p, at, label, font, ink, bold)
			}
		})
		name := func(text string, x, away float64, ink scene.Color) {
			width := p.Width(text, p.Small)
			if at := on(x, 2*away+math.Abs(out.X)*width/2+math.Abs(out.Y)*p.Px(5)); place(at, width+p.Px(4), p.Small.Size) {
				p.Centred(at, text, p.Small, ink)
			}
		}
		if a.groups > 0 {
			a.spans(r, 0, func(group string, lo, hi float64) {
				name(group, (lo+hi)/2, away, p.Theme.Faint.Mix(p.Theme.Label, 0.4))
			})
			away += p.Px(14) + math.Abs(out.X)*p.Px(20)
		}
		name(positionName(p.Frame, s.ix.Mapping(), len(s.at.Cell)+axis), (r.lo+r.hi)/2, away+p.Px(2), p.Theme.Label)
	}
}
