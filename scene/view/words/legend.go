package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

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
