package words

import (
	"strconv"
	"strings"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// A pick is the chosen word, or the chosen string that is no word.
type pick struct {
	spelling string // empty if nothing is picked
	key      ldna.Key
	word     ldna.Word // Nowhere if it is none
	lo, hi   ldna.Word // the words on its point
	facts    string    // its length and its coordinates
	sounds   []string
}

var noPick = pick{word: ldna.Nowhere}

func pickOf(ix *ldna.Index, spelling string) pick {
	m := ix.Mapping()
	key, flaw := m.Key(nil, spelling)
	if flaw != ldna.Sound {
		return noPick
	}
	p := pick{spelling: spelling, key: key, word: ldna.Nowhere}
	if w, ok := ix.Lookup(spelling); ok {
		p.spelling, p.word = ix.Spelling(w), w
	}
	p.lo, p.hi = ix.OnPoint(key)
	letters, _ := m.Letters(nil, spelling)
	facts := []string{scene.Count(len(letters), symbolNoun(m.Alphabet))}
	var at ldna.Vec
	at[0], at[1], at[2] = ix.Space().Offset(key, 0)
	for axis, x := range at[:ix.Space().Dims] {
		facts = append(facts, "xyz"[axis:axis+1]+" "+strconv.FormatFloat(x, 'f', [...]int{1: 7, 6, 4}[ix.Space().Dims], 64))
	}
	p.facts = strings.Join(facts, " · ")
	for _, sounds := range m.Alphabet.Pronunciations(spelling) {
		p.sounds = append(p.sounds, m.Format(sounds))
	}
	return p
}

// view returns the camera that has the pick in the middle, just set apart from its neighbours.
func (k *pick) view(ix *ldna.Index) camera {
	at := ix.Space().PlaceOf(k.key)
	at.Rebase(ix.Apart(k.key))
	return camera{at, 1}
}

// pointed returns the word that has a tag in place of the pick: the one under the pointer in the text, or the one played last.
func (v *View) pointed() ldna.Word {
	token := v.playhead()
	if a := v.shell.Hovered(); a.ID == actToken && v.focus.lines != nil && a.Arg < len(v.world.book.WordOf) {
		token = a.Arg
	}
	if token < 0 {
		return ldna.Nowhere
	}
	return v.world.book.WordOf[token]
}

// tagged reports whether a word lies on the point of the tag, and so needs no label.
func (v *View) tagged(w ldna.Word) bool {
	if pointed := v.pointed(); pointed != ldna.Nowhere {
		return w == pointed
	}
	return v.pick.lo <= w && w < v.pick.hi
}

// A tag is a word's name on the map. Its box is empty if the word is out of sight.
type tag struct {
	name   string
	isWord bool
	at     scene.Point
	radius float64
	box    scene.Rect
}

func (v *View) tagIn(p *ui.Painter, pane *pane) tag {
	s, name, key, w := &pane.sight, v.pick.spelling, v.pick.key, v.pick.word
	if pointed := v.pointed(); pointed != ldna.Nowhere {
		name, key, w = v.ix.Spelling(pointed), v.ix.Key(pointed), pointed
	}
	if name == "" {
		return tag{}
	}
	at := s.locate(key)
	if !s.holds(at) {
		return tag{}
	}
	g := tag{name: p.Elide(name, p.Strong, p.Px(240)), isWord: w != ldna.Nowhere && pane.focus.all.Has(w), at: s.screen(at), radius: pane.ringRadius(p, w)}
	width, h, r := p.Width(g.name, p.Strong)+2*p.Px(ui.Gap), p.Px(22), g.radius+p.Px(3)
	x, y := min(max(g.at.X-width/2, s.area.X0), s.area.X1-width), g.at.Y-r-h
	if y < s.area.Y0 {
		y = g.at.Y + r
	}
	g.box = scene.Sized(x, y, width, h)
	return g
}

func (g tag) draw(p *ui.Painter, s *sight) {
	if g.box.Empty() {
		return
	}
	t := p.Theme
	if s.space.Dims == 1 { // as in the paper, a line through the whole band
		p.Fill(scene.Sized(g.at.X-p.Px(1), s.band.Y0, p.Px(2), s.band.H()), t.Alert)
	} else {
		ring(p, g.at, g.radius, t.Accent)
	}
	fill, ink := t.Accent, t.Background
	if !g.isWord {
		fill, ink = t.Background, t.Accent
	}
	p.Box(g.box, p.Px(6), fill, p.Px(1), t.Accent)
	p.Centred(g.box.Centre(), g.name, p.Strong, ink)
}

func (pane *pane) ringRadius(p *ui.Painter, w ldna.Word) float64 {
	return max(p.Px(max(pane.ground.radius, 2)+3), pane.marks.radiusOf(w)+p.Px(3))
}

func ring(p *ui.Painter, at scene.Point, radius float64, c scene.Color) {
	p.Disc(at, radius, scene.Color{}, 1.5*p.Scale, c)
}
