package words

import (
	"strconv"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// A pick is the chosen word, or the chosen string that is no word.
type pick struct {
	spelling string // empty if nothing is picked
	key      ldna.Key
	lo, hi   ldna.Word // the words on its point
	isWord   bool
	coords   [2]string
}

func pickOf(ix *ldna.Index, spelling string) pick {
	key, flaw := ix.Rule().Fold(nil, spelling)
	if flaw != ldna.Sound {
		return pick{}
	}
	p := pick{spelling: spelling, key: key}
	if w, ok := ix.Lookup(spelling); ok {
		p.spelling, p.isWord = ix.Spelling(w), true
	}
	p.lo, p.hi = ix.OnPoint(key)
	x, y := key.Offset(0)
	p.coords = [2]string{strconv.FormatFloat(x, 'f', 6, 64), strconv.FormatFloat(y, 'f', 6, 64)}
	return p
}

func (k *pick) has(w ldna.Word) bool { return k.lo <= w && w < k.hi }

// view returns the camera that has the pick in the middle, just set apart from its neighbours.
func (k *pick) view(ix *ldna.Index) camera {
	at := ldna.PlaceOf(k.key)
	at.Rebase(ix.Apart(k.key))
	return camera{at, 1}
}

// A tag is the pick's name on the map. Its box is empty if the pick is out of sight.
type tag struct {
	name   string
	isWord bool
	at     scene.Point
	box    scene.Rect
}

func (k *pick) tag(p *ui.Painter, s *sight) tag {
	if k.spelling == "" {
		return tag{}
	}
	at := s.locate(k.key)
	if !s.area.Has(at) {
		return tag{}
	}
	name := p.Elide(k.spelling, p.Strong, p.Px(240))
	w, h, r := p.Width(name, p.Strong)+2*p.Px(ui.Gap), p.Px(22), ringRadius(p, s)+p.Px(3)
	x, y := min(max(at.X-w/2, s.area.X0), s.area.X1-w), at.Y-r-h
	if y < s.area.Y0 {
		y = at.Y + r
	}
	return tag{name, k.isWord, at, scene.Sized(x, y, w, h)}
}

func (g tag) draw(p *ui.Painter, s *sight) {
	if g.box.Empty() {
		return
	}
	t := p.Theme
	ring(p, s, g.at, t.Accent)
	fill, ink := t.Accent, t.Background
	if !g.isWord {
		fill, ink = t.Background, t.Accent
	}
	p.Box(g.box, p.Px(6), fill, p.Px(1), t.Accent)
	p.Centred(g.box.Centre(), g.name, p.Strong, ink)
}
