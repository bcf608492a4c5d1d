package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

func (v *View) drawBar(p *ui.Painter, bar scene.Rect) {
	v.trail = trail{p.Frame, v.ix.Mapping(), v.prefixOf(&v.camera)}
	lo, hi := v.ix.Range(v.trail.prefix)
	count := p.Count(v.focus.all.Count(lo, hi), "word")
	if lit := v.focus.lit; lit != nil {
		count = p.Join(p.Number(lit.Count(lo, hi)), " of ", count)
	}
	width := p.Width(count, p.Body) + p.Px(ui.Gap)
	crumbs := bar
	crumbs.X1 -= width
	if bar.X0 = p.Crumbs(crumbs, &v.trail, actCrumb) + p.Px(ui.Gap); bar.W() >= width-p.Px(ui.Gap) {
		p.Left(bar, count, p.Body, p.Theme.Muted)
	}
}

// drawStatus names the axes, and gives a hint or, without the panel, the legend.
func (v *View) drawStatus(p *ui.Painter, line scene.Rect, folded bool) {
	m, first, axes := v.ix.Mapping(), len(v.camera.at.Cell), ""
	for axis := range m.Axes {
		arrow := [...]string{"→ ", "↓ "}[axis%2]
		if len(m.Axes) == 3 {
			arrow = [...]string{"x ", "y ", "z "}[axis]
		}
		axes = p.Join(axes, arrow, positionName(p.Frame, m, first+axis), "     ")
	}
	line.X0 = p.Left(line, p.Join(axes, "_ no ", symbolNoun(m.Alphabet)), p.Small, p.Theme.Muted) + 2*p.Px(ui.Margin)
	if folded && v.lasso.tool == noTool {
		v.drawKey(p, line)
		return
	}
	for _, hint := range v.hints() {
		if p.Width(hint, p.Small) <= line.W() {
			p.Right(line, hint, p.Small, p.Theme.Muted)
			break
		}
	}
}

// hints says what to do next, at length and in short.
func (v *View) hints() [2]string {
	switch {
	case v.lasso.tool != noTool:
		return [...]string{"Drag on the map to select words · Esc cancels", "Drag to select"}
	case len(v.camera.at.Cell) > 0:
		return [...]string{"Click a cell to go deeper · Backspace goes back · Home shows all", "Backspace goes back"}
	case v.focus.lines != nil:
		return [...]string{"Point at a mark or at a word of the text · Space plays it · ? lists the keys", "Space plays the text"}
	case v.ix.Space().Dims == 3:
		return [...]string{"Drag to turn · click a word to fly in · [ and ] slice · ? lists the keys", "Drag to turn"}
	}
	return [...]string{"Click a cell to fly in · drag to pan · scroll to zoom · ? lists the keys", "Click a cell to fly in"}
}

// drawKey explains the colours in one line.
func (v *View) drawKey(p *ui.Painter, line scene.Rect) {
	if lines := v.focus.lines; lines != nil {
		if v.world.spoken() && len(lines.unplaced) > 0 {
			line.X1 = p.Swatch(line, "no pronunciation", p.Theme.Faint)
		}
		if base := lines.book.base; base != nil {
			line.X1 = p.Swatch(line, p.Join("not in ", base.name), p.Theme.Alert)
		}
		line.X1 = p.Swatch(line, "in the text, larger if more often", p.Theme.Text)
	}
	if s := v.showing; v.state.Mode == Points && s.inks != nil && !s.byValue {
		for i := len(s.visible) - 1; i >= 0; i-- {
			line.X1 = p.Swatch(line, v.world.layers[s.visible[i]].name, v.colorOf(s.visible[i])) - p.Px(4)
		}
	} else if v.focus.lines == nil || v.state.Mode != Points {
		v.currentLegend(p).DrawInLine(p, line)
	}
}

func (v *View) currentLegend(p *ui.Painter) *ui.Legend {
	l, pane, t := &v.legend, v.panes[0], p.Theme
	shade, values := v.shading(), &v.world.values
	switch mode := v.state.Mode; {
	case mode == Diverging:
		first, second := v.versus()
		*l = ui.Legend{Title: "Share of each layer's words; faint if few", Ramp: shade.ramp, Middle: "equal"}
		l.Low, l.High = v.world.layers[first].name, v.world.layers[second].name
	case mode != Points:
		v.setDensityLegend(p, &shade)
	case v.showing.byValue:
		*l = ui.Legend{Title: values.name, Ramp: t.Values, Low: values.format(p.Frame, values.lo), High: values.format(p.Frame, values.hi)}
		if l.Middle = values.format(p.Frame, (values.lo+values.hi)/2); values.some {
			l.Aside, l.AsideColor = "none", noValue(t)
		}
	case v.ix.Space().Dims == 3 && v.world.languages() == 1 && v.focus.lit == nil && v.focus.text == nil:
		*l = ui.Legend{Title: "Distance; words on one spot glow", Ramp: t.Depth, Low: "far", High: "near"}
	default:
		ground, lit, _ := v.styles(pane)
		*l = ui.Legend{Title: "Words on one spot", Ramp: ground.ramp, Top: scene.MaxDots, OpenEnd: true}
		if v.focus.lit != nil {
			l.Title, l.Ramp = "Highlighted words on one spot", lit.ramp
		}
		if pane.inks != nil || len(v.panes) > 1 {
			l.Ramp = t.RampOf(t.Muted)
		}
		if v.ix.Space().Dims == 1 {
			l.Title, l.Top = "Words on one stroke", stripTop
		}
	}
	return l
}

func (v *View) setDensityLegend(p *ui.Painter, shade *shading) {
	pane, m := v.panes[0], v.ix.Mapping()
	logTop, below, block := pane.beads.logTop, 1, 1
	if s := &pane.sight; s.ix == v.ix && s.space.Dims < 3 {
		logTop, below, block = pane.density.shown(s).logTop, s.below(), pane.density.shown(s).block
	}
	title := p.Join("Words in each ", p.Number(len(m.Axes)*(v.camera.at.Depth()+below)), "-", symbolNoun(m.Alphabet), " cell")
	if block > 1 {
		title = p.Join("Words in each block, ", p.Number(block), " cells wide")
	}
	v.legend = ui.Legend{Title: title, Ramp: shade.ramp, Top: max(int(math.Round(math.Exp(logTop))), leastTop), Zero: shade.none}
	if v.state.Mode == Inverted && len(m.Axes) < 3 {
		v.legend.Aside, v.legend.AsideColor = "gap", shade.impossible
	}
}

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
