package words

import (
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const panelWords = 16

func (v *View) drawBar(p *ui.Painter, bar scene.Rect) {
	v.trail.prefix = v.prefixOf(&v.camera)
	lo, hi := v.ix.Range(v.trail.prefix)
	count := p.Count(int(hi-lo), "word")
	width := p.Width(count, p.Body) + p.Px(ui.Gap)
	crumbs := bar
	crumbs.X1 -= width
	if bar.X0 = p.Crumbs(crumbs, &v.trail, actCrumb) + p.Px(ui.Gap); bar.W() >= width-p.Px(ui.Gap) {
		p.Left(bar, count, p.Body, p.Theme.Muted)
	}
}

// drawStatus names the axes, and gives a hint or, without the panel, the legend.
func (v *View) drawStatus(p *ui.Painter, line scene.Rect, folded bool) {
	first := len(v.camera.at.Cell) + 1
	axes := p.Join("→ ", ordinal(p.Frame, first), " letter     ↓ ", ordinal(p.Frame, first+1), " letter     _ no letter")
	line.X0 = p.Left(line, axes, p.Small, p.Theme.Muted) + 2*p.Px(ui.Margin)
	if folded {
		v.currentLegend(p).DrawInLine(p, line)
		return
	}
	hints := [...]string{"Click a cell to fly in · drag to pan · scroll to zoom · ? lists the keys", "Click a cell to fly in"}
	if first > 1 {
		hints = [...]string{"Click a cell to go deeper · Backspace goes back · Home shows all", "Backspace goes back"}
	}
	for _, hint := range hints {
		if p.Width(hint, p.Small) <= line.W() {
			p.Right(line, hint, p.Small, p.Theme.Muted)
			break
		}
	}
}

func (v *View) drawPanel(p *ui.Painter, column scene.Rect) {
	if !p.Fits(column, 100) {
		return
	}
	t := p.Theme
	p.Left(p.Take(&column, 20), v.opt.Name, p.Strong, t.Ink)
	summary := p.Count(v.ix.Len(), "word")
	if v.opt.Skipped > 0 {
		summary = p.Join(summary, " · ", p.Count(v.opt.Skipped, "line"), " skipped")
	}
	p.Left(p.Take(&column, 20), summary, p.Small, t.Muted)
	if p.Fits(column, 420) {
		p.Take(&column, ui.Gap)
		p.Paragraph(&column, "Each word is a point. Its first two letters choose a cell, the next two a cell inside that, and so on.", t.Muted)
	}
	p.Take(&column, ui.Margin)
	p.Choice(&column, modeNames, slices.Index(modes, v.mode), actMode)
	if p.Fits(column, ui.Gap+ui.LegendHeight) {
		p.Take(&column, ui.Gap)
		v.currentLegend(p).Draw(p, &column)
	}
	v.drawPicked(p, &column)
	v.drawWordList(p, &column)
}

func (v *View) currentLegend(p *ui.Painter) *ui.Legend {
	l := &v.legend
	if l.Aside = ""; v.mode == Inverted {
		l.Aside, l.AsideColor = "gap", shadingOf(v.mode, p.Theme).impossible
	}
	if v.mode == Points {
		l.Title, l.Ramp, l.Top, l.OpenEnd, l.Zero = "Words on one spot", p.Theme.Points, scene.MaxDots, true, scene.Color{}
	} else {
		shade := shadingOf(v.mode, p.Theme)
		letters := 2 * (v.camera.at.Depth() + below(v.camera.zoom))
		l.Title = p.Join("Words in each ", p.Number(letters), "-letter cell")
		l.Ramp, l.Top, l.OpenEnd, l.Zero = shade.ramp, int(math.Round(math.Exp(v.density.shown(v.camera.zoom).logTop))), false, shade.none
	}
	return l
}

func (v *View) drawPicked(p *ui.Painter, column *scene.Rect) {
	k := &v.pick
	if k.spelling == "" || !p.Fits(*column, 110) {
		return
	}
	heading := "Picked"
	if !k.isWord {
		heading = "Picked: not in this list"
	}
	p.Heading(column, heading)
	p.Left(p.Take(column, ui.RowHeight), k.spelling, p.Title, p.Theme.Accent)
	facts := p.Join(p.Count(len(k.key), "letter"), " · x ", k.coords[0], " · y ", k.coords[1])
	p.Left(p.Take(column, 20), facts, p.Small, p.Theme.Muted)
	for w := k.lo; w < k.hi && p.Fits(*column, ui.RowHeight); w++ {
		if spelling := v.ix.Spelling(w); spelling != k.spelling {
			p.Row(column, spelling, "same point", false, ui.Action{ID: actWord, Arg: int(w)})
		}
	}
}

func (v *View) drawWordList(p *ui.Painter, column *scene.Rect) {
	if !p.Fits(*column, ui.Margin+3*ui.RowHeight) {
		return
	}
	prefix := v.prefixOf(&v.camera)
	lo, hi := v.ix.Range(prefix)
	heading := "Words on the map"
	if len(prefix) > 0 {
		heading = p.Join("Words in ", cellName(p.Frame, prefix))
	}
	p.Heading(column, heading)
	left := int(hi - lo)
	if words := [2]ldna.Word{lo, hi}; words != v.listedOf {
		v.listed, v.listedOf = v.ix.Best(v.listed, prefix), words
	}
	for _, w := range v.listed {
		if left > 1 && !p.Fits(*column, 2*ui.RowHeight) {
			break
		}
		p.Row(column, v.ix.Spelling(w), "", v.pick.spelling == v.ix.Spelling(w), ui.Action{ID: actWord, Arg: int(w)})
		left--
	}
	switch {
	case lo == hi:
		p.Left(p.Take(column, ui.RowHeight), "None: this is white space", p.Body, p.Theme.Muted)
	case left > 0:
		p.Left(p.Take(column, ui.RowHeight), p.Join("and ", p.Number(left), " more"), p.Small, p.Theme.Muted)
	}
}
