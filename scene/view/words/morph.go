package words

import (
	"math"
	"slices"
	"time"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

const (
	morphTime = 490 * time.Millisecond
	// So many words stand for all on their way: as many as a frame has time for.
	softwareMovers, hardwareMovers = 24_000, 100_000
)

// A morph carries the words from one layout to another. Their two places
// go to the renderer once, and its shader does the moving.
type morph struct {
	from     []*pane
	showing  *showing // of from
	movers   *scene.Movers
	look     scene.Look
	start    time.Duration
	progress float64
	cloud    scene.Cloud
}

// leave notes the panes that the words set out from, if the same words have somewhere to go.
func (m *morph) leave(from, to *showing, panes []*pane) {
	drawn := len(panes) > 0 && panes[0].sight.ix == from.world.ix
	if moved := from.world.ix != to.world.ix || len(from.panes) != len(to.panes); drawn && moved && slices.Equal(from.world.Lists, to.world.Lists) {
		m.from, m.showing = panes, from
	}
}

// advance reports whether the words are on their way.
func (m *morph) advance(v *View, f *scene.Frame, now time.Duration) bool {
	if m.from != nil {
		m.plan(v, f)
		m.from, m.showing, m.start = nil, nil, now
	}
	if m.progress = scene.Smooth(0, 1, float64(now-m.start)/float64(morphTime)); m.progress == 1 {
		m.movers = nil
	}
	return m.movers != nil
}

func (m *morph) draw(f *scene.Frame, area scene.Rect) {
	m.cloud.Move(area.Pixels(), m.look, m.movers, m.progress)
	f.Cloud(&m.cloud)
}

func (m *morph) plan(v *View, f *scene.Frame) {
	budget, words := softwareMovers, 0
	if f.Instances >= scene.ManyInstances {
		budget = hardwareMovers
	}
	for _, p := range v.panes {
		words += p.sight.count(p.Set)
	}
	stride := words/budget + 1
	movers := make(scene.Movers, 0, words/stride+len(v.panes))
	for _, to := range v.panes {
		own := v.showing.ramp(to.layer).At(0.3).Tint()
		for i := range to.sight.tiles {
			t := &to.sight.tiles[i]
			for n, end := to.Count(0, t.Lo), to.Count(0, t.Hi); n < end; n += stride {
				w := to.Nth(n)
				old := v.ix.Counterpart(w, m.showing.world.ix)
				from, at := m.paneOf(old, to.layer, n), to.sight.position(&t.box, w)
				if from == nil || to.sight.space.Dims == 3 && !to.sight.holds(at) {
					continue
				}
				origin := from.sight.locate(from.sight.ix.Key(old))
				movers = append(movers, scene.Mover{From: moverAt(from, old, origin, n, own, stride), To: moverAt(to, w, at, n, own, stride)})
			}
		}
	}
	m.movers, m.look = &movers, scene.Look{Radius: dotRadius(v.panes[0].sight.fit/f.Scale/math.Sqrt(float64(words+1))) * f.Scale, Glow: f.Theme.Glow}
	if v.showing.byValue {
		m.look.Glow = scene.Glow{}
	}
	// Counts alone are quicker to add up, and have the colours of the flat map.
	if ramp := v.showing.ramp(v.panes[0].layer); len(v.panes) == 1 && len(m.from) == 1 && v.showing.inks == nil {
		m.look.Ramp = ramp
	}
}

// paneOf returns a pane that showed a word: that of a layer if there is one, else the nth of those that did.
func (m *morph) paneOf(w ldna.Word, layer, n int) *pane {
	for i := range m.from {
		p := m.from[(i+n)%len(m.from)]
		if w != ldna.Nowhere && p.Has(w) && (p.layer == layer || p.layer == overlay || layer == overlay) {
			return p
		}
	}
	return nil
}

func moverAt(p *pane, w ldna.Word, at ldna.Vec, n int, tint scene.Tint, weight int) scene.Dot {
	s := &p.sight
	far := s.space.Each(s.fit / 2)
	if s.space.Dims == 3 { // the eye must not be passed
		far = far.Times(0.5)
	}
	for axis := range s.space.Dims {
		at[axis] = min(max(at[axis], s.lo[axis]-far[axis]), s.hi[axis]+far[axis])
	}
	pixel := s.screen(at)
	if s.space.Dims == 1 { // the dots of a stroke spread over its height
		_, share := math.Modf(float64(n) * math.Phi)
		pixel.Y += (share - 0.5) * 0.7 * s.band.H()
	}
	if p.inks != nil {
		tint = p.inks[w].Mix
	}
	return scene.Dot{X: subpixel(pixel.X), Y: subpixel(pixel.Y), Weight: uint32(weight+1) / 2, Paint: scene.PaintOf(tint, 0)}
}
