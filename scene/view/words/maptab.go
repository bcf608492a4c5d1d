package words

import (
	"slices"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const panelWords = 16

var (
	modeNames   = []string{"Points", "Density", "Inverted", "Diverging"}
	dimsNames   = []string{"1D", "2D", "3D", "More"}
	sliceNames  = []string{"Off", "x", "y", "z"}
	colourNames = []string{"By number", "By layer"}
	stories     = [...]string{
		1: "Each word is a stroke. Its first letter chooses a stretch of the line, the next a stretch inside that, and so on.",
		2: "Each word is a point. Its first two letters choose a cell, the next two a cell inside that, and so on.",
		3: "Each word is a point. Its first three letters choose a cell, the next three a cell inside that, and so on.",
	}
)

func (v *View) drawMapTab(p *ui.Painter, column *scene.Rect) {
	if layers := v.world.layers; len(layers) == 1 {
		p.Left(p.Take(column, 20), layers[0].name, p.Strong, p.Theme.Ink)
		summary := p.Count(v.ix.Len(), "word")
		if layers[0].skipped > 0 {
			summary = p.Join(summary, " · ", v.leftOut(p, &layers[0]))
		}
		p.Note(column, summary)
	} else {
		v.drawLayers(p, column, false)
	}
	if m := v.ix.Mapping(); len(v.world.layers) == 1 && m.Whole() && !m.Reverse && !v.world.spoken() && p.Fits(*column, 420) {
		p.Take(column, ui.Gap/2)
		p.Paragraph(column, stories[m.Dims], p.Theme.Muted)
	}
	p.Take(column, ui.Gap)
	v.drawDims(p, column)
	p.Choice(p.Line(column), modeNames[:v.modeCount()], slices.Index(modes, v.state.Mode), actMode)
	if v.state.Mode == Diverging {
		v.drawVersus(p, column)
	}
	v.drawSlice(p, column)
	p.Take(column, ui.Gap/2)
	v.currentLegend(p).Draw(p, column)
	v.drawTime(p, column)
	v.drawPicked(p, column)
	v.drawWordList(p, column)
}

// leftOut counts what a layer has that the map has not.
func (v *View) leftOut(p *ui.Painter, l *layer) string {
	if v.world.spoken() {
		return p.Join(p.Number(len(l.unplaced())), " unpronounced")
	}
	return p.Join(p.Count(l.skipped, l.unit()), " skipped")
}

func (v *View) drawDims(p *ui.Painter, column *scene.Rect) {
	dims := v.wanted.dims()
	p.Choice(p.Line(column), dimsNames, min(dims, len(dimsNames))-1, actDims)
	m := v.ix.Mapping()
	if m.Whole() {
		return
	}
	if dims > ldna.MaxAxes {
		row := p.Named(column, "Dimensions")
		p.Button(p.Slot(row, 0, 3), "−", false, ui.Action{ID: actMoreDims, Arg: -1})
		p.Centred(row.Centre(), p.Number(dims), p.Strong, p.Theme.Ink)
		p.Button(p.Slot(row, 2, 3), "+", false, ui.Action{ID: actMoreDims, Arg: 1})
	}
	row := p.Named(column, "Axes")
	for axis := range ldna.MaxAxes {
		shown := "–"
		if axis < len(m.Axes) {
			shown = p.Number(m.Axes[axis] + 1)
		}
		p.Button(p.Slot(row, axis, ldna.MaxAxes), p.Join(sliceNames[axis+1], ": ", shown), axis < len(m.Axes), ui.Action{ID: actAxis, Arg: axis})
	}
}

func (v *View) drawSlice(p *ui.Painter, column *scene.Rect) {
	space, c := v.ix.Space(), v.cut
	if space.Dims < 3 && !c.on {
		return
	}
	chosen := 0
	if c.on {
		if chosen = 1 + c.position - len(v.resting().at.Cell); chosen < 1 {
			chosen = -1
		}
	}
	p.Choice(p.Named(column, "Slice"), sliceNames[:1+space.Dims], chosen, actSliceAxis)
	if c.on {
		row := p.Named(column, positionName(p.Frame, v.ix.Mapping(), c.position))
		p.Left(row, v.ix.Mapping().Alphabet.Label(c.digit), p.Strong, p.Theme.Accent)
		row.X0 += p.Px(28)
		p.Slider(row, float64(c.digit)/float64(space.Base-1), ui.Action{ID: actSlice})
	}
}

func playLabel(playing bool) string {
	if playing {
		return "Pause"
	}
	return "Play"
}

// drawTime draws the slider of the words' numbers.
func (v *View) drawTime(p *ui.Painter, column *scene.Rect) {
	n := &v.world.values
	if n.name == "" {
		return
	}
	row, share, until := p.Line(column), 1.0, "All"
	if v.state.Until != nil {
		share, until = n.share(*v.state.Until), p.Join("Until ", n.format(p.Frame, *v.state.Until))
	}
	p.Button(scene.Sized(row.X0, row.Y0, p.Px(60), row.H()), playLabel(v.state.Growing), v.state.Growing, ui.Action{ID: actGrow})
	row.X0 += p.Px(68)
	p.Slider(row, share, ui.Action{ID: actUntil})
	p.Note(column, p.Join(until, " · ", p.Count(v.showing.words.Len(), "word")))
	p.Choice(p.Named(column, "Colour"), colourNames, bit(v.state.ByLayer), actColour)
}

func (v *View) drawPicked(p *ui.Painter, column *scene.Rect) {
	const sameSpot = 8
	k := &v.pick
	if k.spelling == "" {
		return
	}
	heading, about := "Picked: not in this list", ""
	if k.word != ldna.Nowhere {
		heading, about = "Picked", v.aboutWord(p, k.word)
	}
	p.Heading(column, heading)
	p.Left(p.Take(column, ui.RowHeight), k.spelling, p.Title, p.Theme.Accent)
	p.Note(column, k.facts)
	if about != "" {
		p.Note(column, about)
	}
	for _, sounds := range k.sounds[min(len(k.sounds), 1):] {
		p.Note(column, p.Join("also ", sounds))
	}
	for w := k.lo; w < min(k.hi, k.lo+sameSpot); w++ {
		if w != k.word {
			p.Row(column, v.ix.Spelling(w), "same point", false, ui.Action{ID: actWord, Arg: int(w)})
		}
	}
	if more := int(k.hi-k.lo) - sameSpot; more > 0 {
		p.Note(column, p.Join("and ", p.Number(more), " more on that point"))
	}
}

// listed is the best words of a range of a set.
type listed struct {
	words  []ldna.Word
	set    *ldna.Set
	lo, hi ldna.Word
}

func (v *View) drawWordList(p *ui.Painter, column *scene.Rect) {
	if !p.Fits(*column, ui.Margin+3*ui.RowHeight) {
		return
	}
	prefix, set, l := v.prefixOf(&v.camera), v.focus.chosen(), &v.listed
	lo, hi := v.ix.Range(prefix)
	heading, place := "Words", " on the map"
	if v.focus.lit != nil {
		heading = "Highlighted words"
	}
	if len(prefix) > 0 {
		place = p.Join(" in ", cellName(p.Frame, v.ix.Mapping(), prefix))
	}
	p.Heading(column, p.Join(heading, place))
	if l.set != set || l.lo != lo || l.hi != hi {
		*l = listed{v.ix.Best(slices.Grow(l.words[:0], panelWords), set, prefix), set, lo, hi}
	}
	left := set.Count(lo, hi)
	if left == 0 {
		p.Left(p.Take(column, ui.RowHeight), "None: this is white space", p.Body, p.Theme.Muted)
	}
	for _, w := range l.words {
		if left > 1 && !p.Fits(*column, 2*ui.RowHeight) {
			break
		}
		p.Row(column, v.ix.Spelling(w), v.aboutWord(p, w), v.pick.word == w, ui.Action{ID: actWord, Arg: int(w)})
		left--
	}
	if left > 0 {
		p.Left(p.Take(column, ui.RowHeight), p.Join("and ", p.Number(left), " more"), p.Small, p.Theme.Muted)
	}
}
