package words

import (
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
	// cell is where a click flies to.
	cell     ldna.Place
	cellRect scene.Rect
	count    int         // of the words under the brush
	words    []ldna.Word // the best of them
	onePoint bool        // they all lie on one point, so a click picks the first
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

// touchPoint finds the words within reach of a pixel.
func (b *brush) touchPoint(s *sight, at scene.Point, scale float64) {
	onMap := s.place(&b.spot, at)
	b.at, b.count, b.words = at, 0, b.words[:0]
	b.nearest = b.probe.Nearest(b.nearest, b.spot)
	reach := pickReach * scale
	b.cell.Set(b.spot)
	b.cell.Rebase(s.at.Depth() + 1)
	nearest := b.nearest[0].Distance * s.cell.side
	if nearest <= reach {
		// Only the nearest dot counts, so that two that are a few pixels apart can be told apart.
		b.words, b.count = b.probe.Within(b.words, b.spot, min(nearest+1.5*scale, reach)/s.cell.side)
	}
	b.active = onMap || b.count > 0 && s.extent.Inset(-reach).Has(at) // a dot on the map's edge reaches past it
	b.checkPoint()
	// A word lies on its cell's corner, so the pointer on its dot may be in the cell beside it.
	if b.count > 0 && (b.ix.Find(b.cell.Cell).Len() == 0 || b.onePoint && nearest <= dotRadius(s.spacing)*scale) {
		for i := range b.cell.Cell {
			b.cell.Cell[i] = b.ix.Key(b.words[0]).Digit(i)
		}
	}
	b.onePoint = b.onePoint && b.ix.Key(b.words[0]).In(b.cell.Cell)
	b.spot.Rebase(s.at.Depth() + 2)
	b.cellRect = s.cellRect(b.cell.Cell)
}

// touchCell finds the words in the cell that holds a pixel, the given number of depths below the camera.
func (b *brush) touchCell(s *sight, at scene.Point, below int) {
	b.active, b.at = s.place(&b.spot, at), at
	b.cell.Set(b.spot)
	b.cell.Rebase(s.at.Depth() + below)
	b.words, b.count = b.ix.Best(b.words, b.cell.Cell), b.ix.Find(b.cell.Cell).Len()
	b.checkPoint()
	if b.count == 0 {
		b.nearest = b.probe.Nearest(b.nearest, b.spot)
	}
	b.spot.Set(b.cell)
	b.cellRect = s.cellRect(b.cell.Cell)
}

func (b *brush) checkPoint() {
	if b.onePoint = b.count > 0; b.onePoint {
		lo, hi := b.ix.OnPoint(b.ix.Key(b.words[0]))
		b.onePoint = b.count == int(hi-lo)
	}
}

// drawRings rings the best word under the brush, or else the nearest ones.
func (b *brush) drawRings(p *ui.Painter, s *sight) {
	if b.count > 0 {
		ring(p, s, s.locate(b.ix.Key(b.words[0])), p.Theme.Ink)
		return
	}
	for _, n := range b.nearest {
		ring(p, s, s.locate(b.ix.Key(n.Word)), p.Theme.Muted)
	}
}

func ringRadius(p *ui.Painter, s *sight) float64 { return p.Px(dotRadius(s.spacing) + 3) }

func ring(p *ui.Painter, s *sight, at scene.Point, c scene.Color) {
	if r := ringRadius(p, s); s.area.Inset(-r).Has(at) {
		p.Box(scene.Around(at, r), r, scene.Color{}, 1.5*p.Scale, c)
	}
}

func (b *brush) drawTip(p *ui.Painter, within scene.Rect) {
	t := p.Theme
	for i, w := range b.words {
		font := p.Body
		if i == 0 {
			font = p.Strong
		}
		b.tip.Add(p.Elide(b.ix.Spelling(w), font, p.Px(280)), font, t.Ink)
	}
	if more := b.count - len(b.words); more > 0 {
		b.tip.Add(p.Join("and ", p.Number(more), " more"), p.Small, t.Muted)
	}
	if b.count == 0 {
		letters, verdict := b.spot.Cell.Trim(), "No word here. The nearest:"
		if len(letters) == 0 {
			letters = b.spot.Cell[:1]
		}
		b.tip.Add(spell(p.Frame, letters), p.Strong, t.Accent)
		if !letters.Spells() {
			verdict = "A gap, _, spells nothing. The nearest:"
		}
		b.tip.Add(verdict, p.Small, t.Muted)
		for _, n := range b.nearest {
			b.tip.Add(p.Elide(b.ix.Spelling(n.Word), p.Body, p.Px(280)), p.Body, t.Ink)
		}
	}
	b.tip.Rule()
	b.tip.Add(p.Join(cellName(p.Frame, b.cell.Cell), " · ", p.Count(b.ix.Find(b.cell.Cell).Len(), "word")), p.Small, t.Muted)
	b.tip.Draw(p, scene.Around(b.at, p.Px(18)), within)
}
