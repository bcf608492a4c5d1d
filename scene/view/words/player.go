package words

import (
	"cmp"
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

const (
	minSpeed, usualSpeed, maxSpeed = 1, 4, 2000 // words a second
	growSeconds                    = 15         // from the least number to the greatest
	trailLength                    = 12         // words
)

// A player carries what is left of a step from one frame to the next.
type player struct {
	toNext float64 // the share of the way to the next word
}

func (r *Reading) speed() float64 { return cmp.Or(r.Speed, usualSpeed) }

// play moves the text and the numbers on.
func (v *View) play(seconds float64) {
	if t, lines := &v.state.Text, v.focus.lines; t.Playing && lines != nil {
		steps, rest := math.Modf(v.player.toNext + seconds*t.speed())
		t.Word, v.player.toNext = max(t.Word, 1)+int(steps), rest
		if n := lines.end - lines.first; t.Word >= n {
			t.Word, t.Playing, v.player.toNext = n, false, 0
		}
	} else {
		t.Playing = false
	}
	if n := &v.world.values; v.state.Growing {
		until := n.lo
		if v.state.Until != nil {
			until = *v.state.Until + (n.hi-n.lo)*seconds/growSeconds
		}
		v.setUntil(until)
		v.state.Growing = v.state.Until != nil
	}
}

// setUntil shows the words up to a number. At the greatest, it shows those that have none as well.
func (v *View) setUntil(until float64) {
	if v.state.Until = nil; until < v.world.values.hi {
		v.state.Until = &until
	}
}

func (v *View) toggleReading() {
	t, lines := &v.state.Text, v.focus.lines
	if t.Playing = !t.Playing && lines != nil; t.Playing && (t.Word == 0 || t.Word >= lines.end-lines.first) {
		t.Word = 1
	}
	v.player.toNext = 0
}

// playhead returns the token that has been played last, or -1.
func (v *View) playhead() int {
	if v.focus.read == nil || v.state.Text.Word == 0 {
		return -1
	}
	return v.focus.read.end - 1
}

// drawTrail joins the last words that were played, and reaches for the next.
func (v *View) drawTrail(f *scene.Frame, s *sight) {
	head := v.playhead()
	if head < 0 {
		return
	}
	lines := v.focus.lines
	var last ldna.Vec
	started := false
	for token := max(head-trailLength, lines.first); token <= min(head+1, lines.end-1); token++ {
		w := lines.book.WordOf[token]
		if w == ldna.Nowhere {
			continue
		}
		at := s.locate(v.ix.Key(w))
		if token > head {
			at = last.Plus(at.Plus(last, -1), scene.Smooth(0.3, 1, v.player.toNext))
		}
		if started && (s.space.Dims < 3 || s.holds(last) && s.holds(at)) {
			age := float64(max(head-token, 0)) / trailLength
			f.Segment(s.screen(last), s.screen(at), (2-age)*f.Scale, f.Theme.Ink.Fade(0.85*(1-age)*(1-age)))
		}
		last, started = at, true
	}
}
