package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const (
	pickReach    = 7 // points from the pointer within which a word counts as under it
	listedWords  = 10
	nearestWords = 5
)

// A brush is what lies under the pointer, or under the keyboard's cursor.
type brush struct {
	active bool
	at     scene.Point
	pane   *pane
	// cell is where a click flies to.
	cell     ldna.Place
	count    int         // of the words under the brush
	words    []ldna.Word // the best of them
	onePoint bool        // they all lie on one point, so a click picks the first
	onText   bool        // they are a mark of the text
	spot     ldna.Place  // its cell is the letters that this place spells
	nearest  []ldna.Neighbour

	ix    *ldna.Index
	probe *ldna.Probe
	tip   ui.Tip
}

func newBrush(ix *ldna.Index) brush {
	return brush{
		ix: ix, probe: ix.NewProbe(),
		words: make([]ldna.Word, 0, listedWords), nearest: make([]ldna.Neighbour, 0, nearestWords),
	}
}

// touch updates the brush.
func (v *View) touch(pointer scene.Point, pointing bool) {
	b := &v.brush
	b.active, b.onText, b.at, b.pane = false, false, pointer, v.paneAt(pointer)
	if v.cursor.shown {
		b.pane = v.panes[0]
		s := &b.pane.sight
		b.at = s.screen(v.cursor.position(s))
		b.touchCell(v.cursor.position(s), 1)
		return
	}
	if !pointing || b.pane == nil {
		return
	}
	s, lit := &b.pane.sight, b.pane.focus.lit
	if m, ok := b.pane.marks.under(pointer, 2*s.scale); ok {
		b.touchMark(m, v.focus.text)
		return
	}
	switch {
	case v.state.Mode == Points:
		if lit != nil {
			b.touchPoint(lit.Set)
		}
		if !b.active || b.count == 0 {
			b.touchPoint(b.pane.focus.all)
		}
	case s.space.Dims < 3:
		b.touchCell(ldna.Vec{pointer.X, pointer.Y}, s.below())
	default:
		if middle, ok := b.pane.beads.under(pointer, 3*s.scale); ok {
			b.touchCell(middle, 1)
		}
	}
}

// touchPoint finds the words of a set within reach of the pointer.
func (b *brush) touchPoint(set *ldna.Set) {
	s := &b.pane.sight
	if b.count, b.words = 0, b.words[:0]; s.space.Dims == 3 {
		b.touchCube(set)
		return
	}
	onMap := s.place(&b.spot, ldna.Vec{b.at.X, b.at.Y})
	b.nearest = b.probe.Nearest(b.nearest, set, b.spot)
	reach, nearest := pickReach*s.scale, math.Inf(1)
	b.cell.Set(b.spot)
	b.cell.Rebase(s.at.Depth() + 1)
	if len(b.nearest) > 0 {
		nearest = b.nearest[0].Distance * s.cell.side
	}
	if nearest <= reach {
		// Only the nearest dot counts, so that two that are a few pixels apart can be told apart.
		b.words, b.count = b.probe.Within(b.words, set, b.spot, min(min(nearest+1.5*s.scale, reach)/s.cell.side, 1))
	}
	b.active = onMap || b.count > 0 && s.extent().Inset(-reach).Has(b.at) // a dot on the map's edge reaches past it
	b.checkPoint(set)
	// A word lies on its cell's corner, so the pointer on its dot may be in the cell beside it.
	if b.count > 0 && (set.In(b.ix.Find(b.cell.Cell)) == 0 || b.onePoint && nearest <= max(b.pane.ground.radius, 2)*s.scale) {
		b.takeCellOf(b.words[0])
	}
	b.onePoint = b.onePoint && b.ix.Key(b.words[0]).In(b.cell.Cell)
	b.spot.Rebase(s.at.Depth() + 2)
}

func (b *brush) takeCellOf(w ldna.Word) {
	s := &b.pane.sight
	b.cell.Set(s.at.Corner())
	b.cell.Rebase(s.at.Depth() + 1)
	for i := range b.cell.Cell {
		b.cell.Cell[i] = b.ix.Key(w).Digit(i)
	}
}

// touchCube finds the dot under the pointer, the nearest to the eye of those that cover it, and the words at its place.
func (b *brush) touchCube(set *ldna.Set) {
	s, best := &b.pane.sight, math.Inf(1)
	reach, radius := pickReach*s.scale, (b.pane.ground.radius+0.5)*s.scale
	var found ldna.Word
	s.words(set, scene.Around(b.at, reach), func(w ldna.Word, v ldna.Vec, at scene.Point) {
		if miss := max(at.Sub(b.at).Length(), radius) - s.eye.nearness(v); miss < best {
			found, best = w, miss
		}
	})
	if best <= reach {
		b.touchAround(found, set, min(s.scale/s.cell.side, 1))
	}
}

func (b *brush) touchMark(m mark, text *ldna.Set) {
	b.touchAround(m.word, text, min(b.pane.sight.scale/b.pane.sight.cell.side, 1))
	b.onText = true
}

// touchAround takes the words within a radius of one, in sides of the camera's cell.
func (b *brush) touchAround(w ldna.Word, set *ldna.Set, radius float64) {
	s := &b.pane.sight
	s.place(&b.spot, s.locate(b.ix.Key(w)))
	b.words, b.count = b.probe.Within(b.words, set, b.spot, radius)
	if b.active = b.count > 0; b.active {
		b.checkPoint(set)
		b.takeCellOf(b.words[0])
	}
}

// touchCell finds the words in the cell that holds a position, the given number of depths below the camera.
func (b *brush) touchCell(at ldna.Vec, below int) {
	s, set := &b.pane.sight, b.pane.focus.all
	if lit := b.pane.focus.lit; lit != nil {
		set = lit.Set
	}
	b.active = s.place(&b.spot, at)
	b.cell.Set(b.spot)
	b.cell.Rebase(s.at.Depth() + below)
	cell := b.ix.Find(b.cell.Cell)
	b.words, b.count = b.ix.BestIn(b.words, set, cell), set.In(cell)
	if b.checkPoint(set); b.count == 0 {
		b.nearest = b.probe.Nearest(b.nearest, set, b.spot)
	}
	b.spot.Set(b.cell)
}

func (b *brush) checkPoint(set *ldna.Set) {
	b.onePoint = b.count > 0 && b.count == set.Count(b.ix.OnPoint(b.ix.Key(b.words[0])))
}

// drawRings rings the best word under the brush, or else the nearest ones, in a pane that has them.
func (b *brush) drawRings(p *ui.Painter, pane *pane) {
	draw := func(w ldna.Word, c scene.Color) {
		if at, ok := pane.sight.find(w); ok && pane.focus.all.Has(w) {
			ring(p, pane.sight.screen(at), pane.ringRadius(p, w), c)
		}
	}
	if b.count > 0 {
		draw(b.words[0], p.Theme.Ink)
		return
	}
	for _, n := range b.nearest {
		draw(n.Word, p.Theme.Muted)
	}
}
