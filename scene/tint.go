package scene

import (
	"math"
	"sync"

	"github.com/lucasb-eyer/go-colorful"
)

// A Tint is red, green and blue in linear light, from 0 to 255, so that tints can be averaged.
type Tint = [3]uint8

// Linear returns red, green and blue in linear light, from 0 to 1.
func (c Color) Linear() [3]float64 {
	r, g, b := c.colorful().LinearRgb()
	return [3]float64{r, g, b}
}

// Tint returns c as a tint.
func (c Color) Tint() (t Tint) {
	for i, v := range c.Linear() {
		t[i] = uint8(255*v + 0.5)
	}
	return t
}

// ColorOf undoes [Color.Tint].
func ColorOf(t Tint) Color {
	encode := srgbTable()
	at := func(v uint8) uint8 { return encode[int(v)*srgbSteps/255] }
	return Color{at(t[0]), at(t[1]), at(t[2]), 255}
}

// A Glow says how the number of dots on a pixel changes its tint. With h its
// place on the logarithmic scale, the tint goes toward the background by
//
//	Lone·(1-smooth(0, 0.6, h)),   and then toward the theme's peak by   Heap·smooth(0.45, 1, h).
//
// The tint shader has the same formula.
type Glow struct{ Lone, Heap float64 }

// glowAt returns the map from a tint to its colour in linear light: tint·gain + base.
func (t *Theme) glowAt(heat float64, g Glow) (gain float64, base [3]float64) {
	faint, hot := g.Lone*(1-Smooth(0, 0.6, heat)), g.Heap*Smooth(0.45, 1, heat)
	ground, peak := t.Background.Linear(), t.Peak.Linear()
	for i := range base {
		base[i] = ground[i]*faint*(1-hot) + peak[i]*hot
	}
	return (1 - faint) * (1 - hot), base
}

// RampOf returns the colours that a tinted cloud has where all its dots are of one colour.
func (t *Theme) RampOf(c Color) *Ramp {
	if ramp := t.tintRamps[c]; ramp != nil {
		return ramp
	}
	ramp, tint := new(Ramp), c.Linear()
	for i := range ramp {
		gain, base := t.glowAt(float64(i)/255, t.Glow)
		ramp[i] = opaque(colorful.LinearRgb(tint[0]*gain+base[0], tint[1]*gain+base[1], tint[2]*gain+base[2]))
	}
	if t.tintRamps == nil {
		t.tintRamps = map[Color]*Ramp{}
	}
	t.tintRamps[c] = ramp
	return ramp
}

const srgbSteps = 4095

var srgbTable = sync.OnceValue(func() *[srgbSteps + 1]uint8 {
	var table [srgbSteps + 1]uint8
	for i := range table {
		table[i] = opaque(colorful.LinearRgb(float64(i)/srgbSteps, 0, 0)).R
	}
	return &table
})

// A glowTable has a step for each count below one dot, and then for each heat.
type glowTable [DotUnit + 256]glowStep

type glowStep struct {
	gain float32    // from a mean tint to steps of srgbTable
	base [3]float32 // in those steps
	// behind is the share of the background that shows through, which a premultiplied colour leaves out.
	behind Color
}

func (t *Theme) glowTable(glow Glow) *glowTable {
	if table := t.glowTables[glow]; table != nil {
		return table
	}
	table, ground := new(glowTable), t.Background.Linear()
	for i := range table {
		k := min(float64(i)/DotUnit, 1)
		gain, base := t.glowAt(math.Max(float64(i-DotUnit), 0)/255, glow)
		table[i].gain = float32(gain * k * srgbSteps / 255)
		for c := range base {
			table[i].base[c] = float32((base[c]*k+ground[c]*(1-k))*srgbSteps + 0.5)
		}
		through := func(v uint8) uint8 { return uint8(float64(v)*(1-k) + 0.5) }
		table[i].behind = Color{through(t.Background.R), through(t.Background.G), through(t.Background.B), through(255)}
	}
	if t.glowTables == nil {
		t.glowTables = map[Glow]*glowTable{}
	}
	t.glowTables[glow] = table
	return table
}
