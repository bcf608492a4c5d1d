package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// A notice is a line for the user, which stays until it is clicked or another comes.
type notice struct {
	text string
	bad  bool
}

func (v *View) fail(err error) { v.notice = notice{err.Error(), true} }

// drawNotice shows what the workers are doing, or else the notice, at the foot of the map.
func (v *View) drawNotice(p *ui.Painter, area scene.Rect) {
	n := v.notice
	if busy := v.busy(); busy != "" {
		n = notice{text: busy}
	}
	if n.text == "" || area.W() < p.Px(120) {
		return
	}
	const pad = 12
	ink := p.Theme.Ink
	if n.bad {
		ink = p.Theme.Alert
	}
	width := min(p.Width(n.text[:min(len(n.text), 400)], p.Small)+2*p.Px(pad)+2, p.Px(620), area.W()-2*p.Px(ui.Margin))
	height := p.ParagraphHeight(n.text, width-2*p.Px(pad)) + 2*p.Px(ui.Gap)
	card := scene.Sized(math.Round(area.Centre().X-width/2), area.Y1-p.Px(ui.Gap)-height, width, height)
	p.Target(card, ui.Action{ID: actNotice})
	column := p.Card(card)
	p.Paragraph(&column, n.text, ink)
}
