package scene

import "time"

// Smooth rises from 0 at lo to 1 at hi, with no kink at either.
func Smooth(lo, hi, v float64) float64 {
	t := min(max((v-lo)/(hi-lo), 0), 1)
	return t * t * (3 - 2*t)
}

// Toward moves v to target by at most step.
func Toward(v, target, step float64) float64 { return min(max(target, v-step), v+step) }

// A Glide pays out an amount over a short time, fast at first. More can be
// added on the way, as when a wheel keeps turning.
type Glide struct {
	left       float64
	since, end time.Duration
}

// Add puts more on the glide, all to be paid out by now+over.
func (g *Glide) Add(amount float64, now, over time.Duration) {
	if g.left == 0 {
		g.since = now
	}
	g.left, g.end = g.left+amount, now+over
}

// Take returns what has fallen due since the last call.
func (g *Glide) Take(now time.Duration) float64 {
	due := g.left
	if now < g.end {
		rest := min(float64(g.end-now)/float64(g.end-g.since), 1)
		due *= 1 - rest*rest*rest
	}
	g.left, g.since = g.left-due, now
	return due
}

// Moving reports whether anything is left to pay out.
func (g *Glide) Moving() bool { return g.left != 0 }
