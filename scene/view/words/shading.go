package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
)

// A shading gives each count its colour.
type shading struct {
	ramp             *scene.Ramp
	none, impossible scene.Color
	// odds is set for a diverging map: the words of the first set for each of the second.
	odds float64
}

func shadingOf(mode Mode, t *scene.Theme) shading {
	if mode == Inverted {
		return shading{ramp: t.Inverted, none: t.WhiteSpace, impossible: t.Faint.Mix(t.Background, 0.35)}
	}
	return shading{ramp: t.Density, none: t.Background.Mix(t.Surface, 0.7), impossible: t.Background}
}

var smallLogs = func() (logs [1024]float64) {
	for n := range logs {
		logs[n] = math.Log(float64(n))
	}
	return logs
}()

// heat is the place of a count above zero on a logarithmic scale.
func heat(n int32, logTop float64) float64 {
	if int(n) < len(smallLogs) {
		return smallLogs[n] / logTop
	}
	return math.Log(float64(n)) / logTop
}

// lean is 0 where only the first set has words, 1 where only the second has, and a half where
// the cell holds the same share of each.
func (s *shading) lean(c count) float64 {
	second := float64(c.second) * s.odds
	return second / (float64(c.first) + second)
}

func (s *shading) of(c count, logTop float64) scene.Color {
	switch {
	case c == impossible:
		return s.impossible
	case c.sum() == 0:
		return s.none
	case s.odds > 0: // a cell of few words says little, so it is faint
		return s.none.Mix(s.ramp.At(s.lean(c)), min(0.25+1.1*heat(c.sum(), logTop), 1))
	}
	return s.ramp.At(heat(c.first, logTop))
}

// A divergence is the ramp between the colours of two layers.
type divergence struct {
	ramp *scene.Ramp
	of   [3]scene.Color
}

func (d *divergence) between(t *scene.Theme, first, second int) *scene.Ramp {
	if of := [...]scene.Color{t.Layer(first), t.Faint.Mix(t.Rule, 0.5), t.Layer(second)}; of != d.of {
		d.of, d.ramp = of, new(scene.Ramp)
		d.ramp.Diverge(of[0], of[1], of[2])
	}
	return d.ramp
}
