package ui

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
)

// LegendHeight is the height of a [Legend], in points.
const LegendHeight = 52

// A Legend explains a logarithmic scale of counts from 1 to Top.
type Legend struct {
	Title   string
	Ramp    *scene.Ramp
	Top     int
	OpenEnd bool        // counts above Top take its colour
	Zero    scene.Color // the colour of none; clear if the scale has no such step
	// Aside names one colour that is outside the scale.
	Aside      string
	AsideColor scene.Color

	bar scene.Grid
}

// Draw draws the legend at the top of a column.
func (l *Legend) Draw(p *Painter, column *scene.Rect) {
	t := p.Theme
	head := p.Take(column, RowHeight)
	if l.Aside != "" {
		head.X1 = p.Right(head, l.Aside, p.Small, t.Muted) - p.Px(14)
		p.Fill(scene.Sized(head.X1, head.Centre().Y-p.Px(5), p.Px(10), p.Px(10)), l.AsideColor)
	}
	p.Left(head, l.Title, p.Small, t.Muted)
	bar := p.Take(column, 10)
	y := p.Take(column, LegendHeight-RowHeight-10).Centre().Y + p.Px(1)
	if l.Zero.A > 0 {
		swatch := scene.Sized(bar.X0, bar.Y0, p.Px(20), bar.H())
		p.Fill(swatch, l.Zero)
		p.Outline(swatch, p.Px(1), t.Rule)
		p.Centred(scene.Point{X: swatch.Centre().X, Y: y}, "0", p.Small, t.Muted)
		bar.X0 = swatch.X1 + p.Px(Gap)
	}
	l.bar = scene.Grid{Columns: len(l.Ramp), Rows: 1, Colors: l.Ramp[:]}
	p.Grid(&l.bar, bar)

	top := p.Number(l.Top)
	if l.OpenEnd {
		top = p.Join(top, "+")
	}
	free, end := bar.X0+p.Width("1", p.Small), bar.X1-p.Width(top, p.Small)
	p.Text("1", bar.X0, y, p.Small, t.Muted)
	p.Text(top, end, y, p.Small, t.Muted)
	for n := 10; n < l.Top; n *= 10 {
		x := bar.X0 + bar.W()*math.Log(float64(n))/math.Log(float64(l.Top))
		s := p.Number(n)
		if half := p.Width(s, p.Small) / 2; x-half > free+p.Px(Gap) && x+half < end-p.Px(Gap) {
			p.Centred(scene.Point{X: x, Y: y}, s, p.Small, t.Muted)
			p.Fill(scene.Sized(x, bar.Y1, p.Px(1), p.Px(3)), t.Faint)
			free = x + half
		}
	}
}
