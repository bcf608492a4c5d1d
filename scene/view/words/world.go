package words

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/text"
)

const maxLayers = 64

// A recipe is all that a world is built from.
type recipe struct {
	Inputs
	Layout
	text int // the layer that is read, from 1; or 0
}

// A world is all layers in one layout. It never changes once built.
type world struct {
	recipe
	ix     *ldna.Index
	layers []layer
	book   *book // nil if no layer is read
	values numbers
}

type layer struct {
	*ldna.Layer
	name     string // no other layer has it
	skipped  int
	unplaced func() []int32 // takes a while the first time
}

// numbers are those that a column gives the words, such as the year of first use.
type numbers struct {
	name   string // empty if there are none
	of     []float64
	lo, hi float64
	whole  bool
	some   bool // words have none
}

// build makes a world, with as much of an old one as still holds.
func (r recipe) build(ctx context.Context, old *world, common []string) (*world, error) {
	switch {
	case len(r.Lists) == 0 || len(r.Lists) > maxLayers:
		return nil, fmt.Errorf("a map has from 1 to %d layers, and there are %d", maxLayers, len(r.Lists))
	case r.text < 0 || r.text > len(r.Lists) || r.text > 0 && !r.Lists[r.text-1].Running():
		return nil, fmt.Errorf("layer %d is no running text", r.text)
	}
	w := &world{recipe: r}
	if err := w.index(ctx, old, common); err != nil {
		return nil, err
	}
	for i := range w.ix.Layers() {
		l := layer{Layer: &w.ix.Layers()[i], name: w.freeName(r.Lists[i].Name), unplaced: sync.OnceValue(func() []int32 { return w.ix.Unplaced(i) })}
		_, l.skipped = l.Skipped()
		if w.layers = append(w.layers, l); l.Words.Len() == 0 {
			return nil, fmt.Errorf("%s: no %s is a word that can be placed: %s", l.List.Origin, l.unit(), w.whySkipped(&l))
		}
		if w.spoken() {
			l.unplaced()
		}
	}
	if r.text > 0 {
		w.book = newBook(w, r.text-1)
	}
	w.findValues()
	if a := w.ix.Mapping().Alphabet; a != ldna.Latin() {
		for d := 1; d < a.Base(); d += 1 + a.Base()/256 {
			text.Load(a.Label(ldna.Digit(d)))
		}
	}
	return w, ctx.Err()
}

func (w *world) index(ctx context.Context, old *world, common []string) error {
	m, err := w.Mapping(ctx, &w.Inputs)
	switch {
	case err != nil:
	case old == nil || !slices.Equal(w.Lists, old.Lists) || !sameLetters(&m, old.ix.Mapping()):
		w.ix, err = ldna.Build(ctx, w.Lists, m, common)
	case m.Dims == old.ix.Mapping().Dims && slices.Equal(m.Axes, old.ix.Mapping().Axes):
		w.ix = old.ix
	case m.Whole() && old.ix.Mapping().Whole():
		w.ix = old.ix.InDims(m.Dims)
	default:
		w.ix, err = ldna.Build(ctx, w.Lists, m, common)
	}
	return err
}

// sameLetters reports whether two mappings read the same digits from every word.
func sameLetters(a, b *ldna.Mapping) bool {
	return a.Alphabet.Equal(b.Alphabet) && a.Casing == b.Casing && a.Strict == b.Strict && a.Reverse == b.Reverse
}

func (w *world) spoken() bool { return w.ix.Mapping().Alphabet.Spoken() }

func (w *world) freeName(name string) string {
	free := name
	for n := 2; slices.ContainsFunc(w.layers, func(l layer) bool { return l.name == free }); n++ {
		free = fmt.Sprintf("%s (%d)", name, n)
	}
	return free
}

func (w *world) findValues() {
	n := numbers{of: w.ix.Values(), lo: math.Inf(1), hi: math.Inf(-1), whole: true}
	for _, v := range n.of {
		if math.IsNaN(v) {
			n.some = true
		} else {
			n.lo, n.hi, n.whole = min(n.lo, v), max(n.hi, v), n.whole && v == math.Floor(v)
		}
	}
	for _, l := range w.layers {
		if n.name == "" && n.lo <= n.hi {
			n.name = l.List.ValueName
		}
	}
	if n.name != "" {
		w.values = n
	}
}

// share is the place of a number between the least and the greatest.
func (n *numbers) share(v float64) float64 {
	if n.hi == n.lo {
		return 0.5
	}
	return (v - n.lo) / (n.hi - n.lo)
}

func (n *numbers) format(f *scene.Frame, v float64) string {
	if n.whole {
		return f.Decimal(math.Floor(v), 0)
	}
	return f.Decimal(v, min(max(3-int(math.Log10(max(n.hi-n.lo, 1e-9))), 0), 12))
}

// languages is the number of layers that are not being read.
func (w *world) languages() int { return len(w.layers) - min(w.text, 1) }

func (w *world) name() string {
	var names []string
	for _, l := range w.layers[:min(len(w.layers), 4)] {
		names = append(names, l.name)
	}
	if more := len(w.layers) - len(names); more > 0 {
		names = append(names, fmt.Sprint(more, " more"))
	}
	return strings.Join(names, " + ")
}

// unit is what the entries of a layer are called.
func (l *layer) unit() string {
	if l.List.Running() {
		return "token"
	}
	return "line"
}

// describe says in one line what was made of a layer.
func (w *world) describe(l *layer) string {
	parts := []string{l.List.Origin + ": " + scene.Count(l.Words.Len(), "word")}
	if repeats := l.List.Len() - l.skipped - l.Words.Len(); l.List.Running() {
		parts[0] += " in " + scene.Count(l.List.Len()-l.skipped, "token")
	} else if repeats > 0 {
		parts = append(parts, scene.Count(repeats, "repeat")+" merged")
	}
	if l.skipped > 0 {
		parts = append(parts, scene.Count(l.skipped, l.unit())+" skipped: "+w.whySkipped(l))
	}
	if parts = append(parts, l.List.Notes...); l.List.Guessed != "" {
		parts = append(parts, "not UTF-8, so read as "+l.List.Guessed+" (--encoding overrides)")
	}
	return strings.Join(parts, "; ")
}

func (w *world) whySkipped(l *layer) string {
	var reasons []string
	byFlaw, _ := l.Skipped()
	advice := ""
	for _, s := range byFlaw {
		reasons = append(reasons, fmt.Sprintf("%s with %v (line %d, %.24q)", scene.AppendNumber(nil, s.Entries), s.Flaw, l.List.Line(s.First), l.List.Word(s.First)))
		if s.Flaw == ldna.NotLatin && !w.Strict {
			advice = "; --alphabet auto places other letters"
		} else if s.Flaw == ldna.NoPronunciation {
			advice = "; --rows unplaced -o FILE.csv lists them"
		}
	}
	return strings.Join(reasons, ", ") + advice
}
