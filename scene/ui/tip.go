package ui

import "github.com/ldna-gl/ldna-gl/scene"

// A Tip is a card beside the pointer. Fill it anew for each frame.
type Tip struct{ lines []tipLine }

type tipLine struct {
	text, note string
	font       scene.Font
	color      scene.Color
}

const (
	tipWidth      = 380
	tipLineHeight = 19
)

// Add adds a line.
func (t *Tip) Add(s string, font scene.Font, c scene.Color) {
	t.AddNoted(s, "", font, c)
}

// AddNoted adds a line with a note at its right.
func (t *Tip) AddNoted(s, note string, font scene.Font, c scene.Color) {
	t.lines = append(t.lines, tipLine{s, note, font, c})
}

// Rule adds a dividing line.
func (t *Tip) Rule() { t.lines = append(t.lines, tipLine{}) }

func (l tipLine) height() float64 {
	if l.text == "" {
		return Gap + 1
	}
	return tipLineHeight
}

// Draw draws the lines beside an area, inside within, and forgets them.
func (t *Tip) Draw(p *Painter, beside, within scene.Rect) {
	w, h := 0.0, 2*p.Px(Gap)
	for _, l := range t.lines {
		width := p.Width(l.text, l.font)
		if l.note != "" {
			width += p.Px(Margin) + p.Width(l.note, p.Small)
		}
		w, h = max(w, width), h+p.Px(l.height())
	}
	w = min(w+p.Px(26), p.Px(tipWidth), within.W())
	x, y := beside.X1, beside.Y1
	if x+w > within.X1 {
		x = max(beside.X0-w, within.X0)
	}
	y = max(min(y, within.Y1-h), within.Y0)
	column := p.Card(scene.Sized(x, y, w, h))
	for _, l := range t.lines {
		if row := p.Take(&column, l.height()); l.text == "" {
			p.Fill(scene.Sized(row.X0, row.Y0+p.Px(Gap/2), row.W(), p.Px(1)), p.Theme.Raised)
		} else {
			p.noted(row, l.text, l.note, l.font, l.color)
		}
	}
	t.lines = t.lines[:0]
}
