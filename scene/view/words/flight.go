package words

import (
	"math"
	"time"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
)

// A flight is the path of van Wijk and Nuij, "Smooth and efficient zooming and
// panning" (2003): out, over and in. With w the window's width on the map,
//
//	w(r) = w₀·cosh r₀ / cosh r,   (u(r)-u₀)/w(r) = sinh(r-r₀) / (ρ²·cosh r₀),
//
// for r from r₀ to r₁, and likewise from the other end. All is in logarithms,
// and each point is measured from the nearer end, so it works at any depth.
type flight struct {
	from, to  camera
	direction ldna.Vec
	r0, r1    float64
}

const rho2 = 2 // ρ², the trade between zooming and panning

func newFlight(from, to camera) *flight {
	f := &flight{direction: ldna.Vec{1}}
	f.from.set(from)
	f.to.set(to)
	way, depth := from.at.To(to.at)
	w0, w1 := -from.logScale(), -to.logScale()
	distance := min(w0, w1) - 20 // a pure zoom is a flight of no visible length
	if length := math.Sqrt(way.Dot(way)); length > 0 {
		f.direction = way.Times(1 / length)
		distance = max(distance, math.Log(length)-float64(depth)*from.logBase())
	}
	unit := max(w0, w1, distance)
	square := func(log float64) float64 { return math.Exp(2 * (log - unit)) }
	end := func(w, sign float64) float64 {
		top := square(w1) - square(w0) + sign*rho2*rho2*square(distance)
		logB := math.Log(math.Abs(top)/(2*rho2)) + 2*unit - w - distance
		if logB > 20 {
			return -math.Copysign(logB+math.Ln2, top)
		}
		return -math.Copysign(math.Asinh(math.Exp(logB)), top)
	}
	f.r0, f.r1 = end(w0, 1), end(w1, -1)
	return f
}

func (f *flight) duration() time.Duration {
	return time.Duration(min(220+45*math.Abs(f.r1-f.r0), 480) * float64(time.Millisecond))
}

// place sets c to the point at share t of the way.
func (f *flight) place(c *camera, t float64) {
	if t >= 1 {
		c.set(f.to)
		return
	}
	r := f.r0 + t*(f.r1-f.r0)
	end, rEnd := f.to, f.r1
	if r < 0 {
		end, rEnd = f.from, f.r0
	}
	c.set(end)
	c.setLogScale(end.logScale() + logCosh(r) - logCosh(rEnd))
	d := r - rEnd
	windows := math.Copysign(math.Exp(math.Abs(d)-logCosh(rEnd))*(1-math.Exp(-2*math.Abs(d)))/2, d) / rho2
	c.pan(f.direction.Times(windows))
}

func logCosh(x float64) float64 {
	x = math.Abs(x)
	return x + math.Log1p(math.Exp(-2*x)) - math.Ln2
}
