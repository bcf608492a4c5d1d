package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/scene"
)

// values are the numbers that a column gives the words, such as the year of first use.
type values struct {
	name   string // empty if there are none
	of     []float64
	lo, hi float64
	whole  bool
	some   bool // words have none
}

func (w *world) findValues() {
	n := values{of: w.ix.Values(), lo: math.Inf(1), hi: math.Inf(-1), whole: true}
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
func (n *values) share(v float64) float64 {
	if n.hi == n.lo {
		return 0.5
	}
	return (v - n.lo) / (n.hi - n.lo)
}

func (n *values) format(f *scene.Frame, v float64) string {
	if n.whole {
		return f.Decimal(math.Floor(v), 0)
	}
	return f.Decimal(v, min(max(3-int(math.Log10(max(n.hi-n.lo, 1e-9))), 0), 12))
}
