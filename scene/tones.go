package scene

import (
	"math"

	"github.com/lucasb-eyer/go-colorful"
)

// MaxDots is the number of dots on one pixel at the top of the colour scale.
const MaxDots = 1000

// Tones returns the colour of every count from 0 to [MaxCount], premultiplied.
// From one dot upward it follows the theme's ramp on a logarithmic scale. Below
// one, over the theme's background, it gives the mix in linear light.
func Tones(t *Theme) []Color {
	tones := make([]Color, MaxCount+1)
	for count := DotUnit; count < len(tones); count++ {
		tones[count] = t.Points.At(math.Log(float64(count)/DotUnit) / math.Log(MaxDots))
	}
	br, bg, bb := t.Background.colorful().LinearRgb()
	lr, lg, lb := tones[DotUnit].colorful().LinearRgb()
	for count := 1; count < DotUnit; count++ {
		k := float64(count) / DotUnit
		mixed := opaque(colorful.LinearRgb(br+(lr-br)*k, bg+(lg-bg)*k, bb+(lb-bb)*k))
		less := func(want, behind uint8) uint8 { return uint8(max(0, float64(want)-float64(behind)*(1-k)+0.5)) }
		tones[count] = Color{less(mixed.R, t.Background.R), less(mixed.G, t.Background.G), less(mixed.B, t.Background.B), uint8(255*k + 0.5)}
	}
	return tones
}
