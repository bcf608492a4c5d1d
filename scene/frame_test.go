package scene

import (
	"math"
	"testing"
	"time"
)

func TestFrameStringsSurviveGrowth(t *testing.T) {
	var f Frame
	first := f.Join(f.Number(1234567), " and ", f.Number(1000), " and ", f.Number(0))
	for range 1000 {
		f.Join("more")
	}
	if first != "1,234,567 and 1,000 and 0" {
		t.Errorf("got %q", first)
	}
}

func TestGlidePaysTheSameAtAnyFrameRate(t *testing.T) {
	for _, step := range []time.Duration{time.Millisecond, 25 * time.Millisecond, 100 * time.Millisecond} {
		var g Glide
		g.Add(8, time.Second, 200*time.Millisecond)
		paid := 0.0
		for now := step; now <= 200*time.Millisecond; now += step {
			// At half time, an eighth is left.
			if paid += g.Take(time.Second + now); now == 100*time.Millisecond && math.Abs(paid-7) > 1e-9 {
				t.Errorf("step %v: %v at half time", step, paid)
			}
		}
		if math.Abs(paid-8) > 1e-9 || g.Moving() {
			t.Errorf("step %v: %v in all, moving %v", step, paid, g.Moving())
		}
	}
}
