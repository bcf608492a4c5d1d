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
	head.X1 = swatch(p, head, l.Aside, l.AsideColor)
	p.Left(head, l.Title, p.Small, t.Muted)
	bar := p.Take(column, barThickness)
	y := p.Take(column, LegendHeight-RowHeight-barThickness).Centre().Y + p.Px(1)
	if l.Zero.A > 0 {
		none := scene.Sized(bar.X0, bar.Y0, p.Px(20), bar.H())
		p.Fill(none, l.Zero)
		p.Outline(none, p.Px(1), t.Rule)
		p.Centred(scene.Point{X: none.Centre().X, Y: y}, "0", p.Small, t.Muted)
		bar.X0 = none.X1 + p.Px(Gap)
	}
	l.drawBar(p, bar)
	free, end := bar.X0+p.Width("1", p.Small), bar.X1-p.Width(l.top(p), p.Small)
	p.Text("1", bar.X0, y, p.Small, t.Muted)
	p.Text(l.top(p), end, y, p.Small, t.Muted)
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

// DrawInLine draws the legend at the right of one line, as far as there is room.
func (l *Legend) DrawInLine(p *Painter, line scene.Rect) {
	if line.W() < p.Px(240) {
		return
	}
	ink, gap := p.Theme.Muted, p.Px(Gap)
	line.X1 = swatch(p, line, l.Aside, l.AsideColor)
	line.X1 = p.Right(line, l.top(p), p.Small, ink) - gap/2
	bar := scene.Sized(line.X1-p.Px(96), line.Centre().Y-p.Px(barThickness)/2, p.Px(96), p.Px(barThickness))
	l.drawBar(p, bar)
	line.X1 = bar.X0 - gap/2
	line.X1 = p.Right(line, "1", p.Small, ink) - gap
	if l.Zero.A > 0 {
		line.X1 = swatch(p, line, "0", l.Zero)
	}
	for _, title := range [...]string{p.Join(l.Title, " (log scale)"), l.Title} {
		if p.Width(title, p.Small) <= line.W() {
			p.Right(line, title, p.Small, ink)
			break
		}
	}
}

const barThickness = 10

func (l *Legend) drawBar(p *Painter, r scene.Rect) {
	l.bar = scene.Grid{Columns: len(l.Ramp), Rows: 1, Colors: l.Ramp[:]}
	p.Grid(&l.bar, r)
}

func (l *Legend) top(p *Painter) string {
	if l.OpenEnd {
		return p.Join(p.Number(l.Top), "+")
	}
	return p.Number(l.Top)
}

// swatch draws a named colour, if it has a name, at the right of r, and returns where the rest of r ends.
func swatch(p *Painter, r scene.Rect, name string, c scene.Color) float64 {
	if name == "" {
		return r.X1
	}
	side := p.Px(barThickness)
	square := scene.Sized(p.Right(r, name, p.Small, p.Theme.Muted)-side-p.Px(Gap/2), r.Centre().Y-side/2, side, side)
	p.Fill(square, c)
	p.Outline(square, p.Px(1), p.Theme.Rule)
	return square.X0 - p.Px(Gap)
}
