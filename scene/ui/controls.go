package ui

import "github.com/ldna-gl/ldna-gl/scene"

// Button draws a label that can be clicked. One that is on looks pressed.
func (p *Painter) Button(r scene.Rect, label string, on bool, action Action) {
	t := p.Theme
	ink := t.Muted
	if hovered := p.Target(r, action); on || hovered {
		ink = t.Ink
	}
	if on {
		p.Box(r, p.Px(cornerRadius), t.Raised, 0, scene.Color{})
	} else {
		p.Box(r, p.Px(cornerRadius), scene.Color{}, p.Px(1), t.Rule)
	}
	p.Centred(r.Centre(), p.Elide(label, p.Body, r.W()-p.Px(4)), p.Body, ink)
}

// slot returns the place of control i of n in a row.
func (p *Painter) slot(row scene.Rect, i, n int) scene.Rect {
	gap := p.Px(Gap / 2)
	step := (row.W() + gap) / float64(n)
	return scene.Sized(row.X0+float64(i)*step, row.Y0, step-gap, row.H())
}

// Choice draws a row of buttons of which one is on. A click on button i is Action{id, i}.
func (p *Painter) Choice(column *scene.Rect, labels []string, chosen, id int) {
	row := p.Take(column, controlHeight)
	for i, label := range labels {
		p.Button(p.slot(row, i, len(labels)), label, i == chosen, Action{id, i})
	}
}

// Heading starts a section of a column.
func (p *Painter) Heading(column *scene.Rect, s string) {
	p.Take(column, Margin)
	p.Left(p.Take(column, RowHeight), s, p.Small, p.Theme.Muted)
}

// Row draws one line of a list, with a note at its right.
func (p *Painter) Row(column *scene.Rect, s, note string, chosen bool, action Action) {
	r := p.Take(column, RowHeight)
	wide := scene.Rect{X0: r.X0 - p.Px(Gap), Y0: r.Y0, X1: r.X1 + p.Px(Gap), Y1: r.Y1}
	if hovered := p.Target(wide, action); chosen || hovered {
		p.Box(wide, p.Px(cornerRadius), p.Theme.Raised, 0, scene.Color{})
	}
	if note != "" {
		r.X1 = p.Right(r, note, p.Small, p.Theme.Muted) - p.Px(Gap)
	}
	p.Left(r, s, p.Body, p.Theme.Ink)
}

// Card draws a raised surface and returns the room on it.
func (p *Painter) Card(r scene.Rect) scene.Rect {
	p.Box(r, p.Px(Gap), p.Theme.Surface, p.Px(1), p.Theme.Raised)
	return scene.Rect{X0: r.X0 + p.Px(12), Y0: r.Y0 + p.Px(Gap), X1: r.X1 - p.Px(12), Y1: r.Y1 - p.Px(Gap)}
}
