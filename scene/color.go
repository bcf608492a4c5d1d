package scene

import "github.com/lucasb-eyer/go-colorful"

// A Color is sRGB with straight alpha.
type Color struct{ R, G, B, A uint8 }

func rgb(hex uint32) Color { return Color{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255} }

func colors(hexes ...uint32) (all []Color) {
	for _, hex := range hexes {
		all = append(all, rgb(hex))
	}
	return all
}

// Fade scales the opacity by k, which is from 0 to 1.
func (c Color) Fade(k float64) Color {
	c.A = uint8(float64(c.A)*k + 0.5)
	return c
}

// Mix goes from c at 0 to d at 1, channel by channel.
func (c Color) Mix(d Color, t float64) Color {
	k := int32(t*256 + 0.5)
	mix := func(a, b uint8) uint8 { return uint8(int32(a) + (int32(b)-int32(a))*k>>8) }
	return Color{mix(c.R, d.R), mix(c.G, d.G), mix(c.B, d.B), mix(c.A, d.A)}
}

// IsLight reports whether dark text reads better on c than light text.
func (c Color) IsLight() bool { return 2*int(c.R)+7*int(c.G)+int(c.B) > 1350 }

func (c Color) colorful() colorful.Color {
	return colorful.Color{R: float64(c.R) / 255, G: float64(c.G) / 255, B: float64(c.B) / 255}
}

func opaque(c colorful.Color) Color {
	r, g, b := c.Clamped().RGB255()
	return Color{r, g, b, 255}
}

// A Ramp is a colour scale.
type Ramp [256]Color

// newRamp spaces the stops evenly and joins them in OkLab, so that equal steps look equal.
func newRamp(stops ...uint32) *Ramp {
	var ramp Ramp
	for i := range ramp {
		t := float64(i) / float64(len(ramp)-1) * float64(len(stops)-1)
		from := min(int(t), len(stops)-2)
		ramp[i] = opaque(rgb(stops[from]).colorful().BlendOkLab(rgb(stops[from+1]).colorful(), t-float64(from)))
	}
	return &ramp
}

// Diverge makes the ramp go from one colour through another to a third.
func (r *Ramp) Diverge(from, through, to Color) {
	for i := range r {
		end, t := to, float64(2*i)/float64(len(r)-1)-1
		if t < 0 {
			end, t = from, -t
		}
		r[i] = opaque(through.colorful().BlendOkLab(end.colorful(), t))
	}
}

// At is the colour at t, which is held between 0 and 1.
func (r *Ramp) At(t float64) Color { return r[int(min(max(t, 0), 1)*255+0.5)] }
