package ui

import "github.com/ldna-gl/ldna-gl/scene"

// A Trail is a path for [Painter.Crumbs].
type Trail interface {
	Crumbs() int
	Crumb(i int) string
}

// Crumbs draws a trail from the left of r and returns where it ends. A click on
// step i is Action{id, i}. Steps after the first are left out as room requires.
func (p *Painter) Crumbs(r scene.Rect, trail Trail, id int) float64 {
	t, n := p.Theme, trail.Crumbs()
	pad, arrow := p.Px(Gap), p.Px(10)
	width := func(s string) float64 { return p.Width(s, p.Strong) + 2*pad }
	room := r.W() - width(trail.Crumb(0)) - width("…") - arrow
	from := n
	for from > 1 && (from == n || room >= width(trail.Crumb(from-1))+arrow) {
		from--
		room -= width(trail.Crumb(from)) + arrow
	}
	x, y := r.X0, r.Centre().Y
	step := func(s string, i int) {
		if i > 0 {
			p.Centred(scene.Point{X: x + arrow/2, Y: y}, "›", p.Body, t.Faint)
			x += arrow
		}
		chip := scene.Sized(x, y-p.Px(controlHeight/2), width(s), p.Px(controlHeight))
		if p.Target(chip, Action{id, i}) {
			p.Box(chip, p.Px(cornerRadius), t.Raised, 0, scene.Color{})
		}
		ink := t.Muted
		if i == n-1 {
			ink = t.Accent
		}
		p.Text(s, x+pad, y, p.Strong, ink)
		x = chip.X1
	}
	step(trail.Crumb(0), 0)
	if from > 2 {
		step("…", from-1)
	} else {
		from = 1 // one step takes about as much room as the dots would
	}
	for i := from; i < n; i++ {
		step(trail.Crumb(i), i)
	}
	return x
}
