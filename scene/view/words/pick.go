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

// tag returns where the pick's name goes, which is empty if it is out of sight.
func (k *pick) tag(p *ui.Painter, s *sight) (name string, at scene.Point, box scene.Rect) {
	if k.spelling == "" {
		return "", at, box
	}
	if at = s.locate(k.key); !s.area.Has(at) {
		return "", at, box
	}
	name = p.Elide(k.spelling, p.Strong, p.Px(240))
	w, h, r := p.Width(name, p.Strong)+2*p.Px(ui.Gap), p.Px(22), ringRadius(p, s)+p.Px(3)
	x, y := min(max(at.X-w/2, s.area.X0), s.area.X1-w), at.Y-r-h
	if y < s.area.Y0 {
		y = at.Y + r
	}
	return name, at, scene.Sized(x, y, w, h)
}

func (k *pick) draw(p *ui.Painter, s *sight) {
	name, at, box := k.tag(p, s)
	if box.Empty() {
		return
	}
	t := p.Theme
	ring(p, s, at, t.Accent)
	fill, ink := t.Accent, t.Background
	if !k.isWord {
		fill, ink = t.Background, t.Accent
	}
	p.Box(box, p.Px(6), fill, p.Px(1), t.Accent)
	p.Centred(box.Centre(), name, p.Strong, ink)
}
