package words

import (
	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// Sizes of labels, in points.
const (
	labelHeight = 16
	labelWidth  = 170  // at most
	labelFade   = 0.16 // seconds
)

// labels names as many words as have room. Which ones are wanted depends on the
// camera alone; only their fading depends on the frames before.
type labels struct {
	candidates  candidates
	dots, boxes scene.Room
	shown, old  []label
	oldAlpha    map[labelID]float64
	reach       float64 // from a word to its label
}

type side uint8

const (
	right side = iota
	left
	above
	beneath
	sides
)

type labelID struct {
	word ldna.Word
	side side
}

type label struct {
	labelID
	box   scene.Rect
	alpha float64
}

func (l *labels) box(p *ui.Painter, at scene.Point, s side, width float64) scene.Rect {
	h := p.Px(labelHeight)
	switch s {
	case right:
		return scene.Sized(at.X+l.reach, at.Y-h/2, width, h)
	case left:
		return scene.Sized(at.X-l.reach-width, at.Y-h/2, width, h)
	case above:
		return scene.Sized(at.X-width/2, at.Y-l.reach-h, width, h)
	}
	return scene.Sized(at.X-width/2, at.Y+l.reach, width, h)
}

func (l *labels) text(p *ui.Painter, w ldna.Word) string {
	return p.Elide(l.candidates.ix.Spelling(w), p.Body, p.Px(labelWidth))
}

// choose fills l.shown with the wanted labels, in the room that l.boxes leaves.
func (l *labels) choose(p *ui.Painter, s *sight, skip func(ldna.Word) bool) {
	// While the words still make a texture, labels keep far apart and leave it to be seen.
	apart := p.Scale * min(4+220/s.spacing, 1e4)
	l.candidates.gather(s, p.Px(11)+apart/2)
	radius := dotRadius(s.spacing) * p.Scale
	l.reach = radius + p.Px(3)
	l.dots.Reset(s.area, p.Px(48))
	for _, c := range l.candidates.list {
		l.dots.Add(scene.Around(c.at, radius))
	}
	for _, c := range l.candidates.list {
		// Whichever side it took, a label would be too close to one that is this near.
		if skip(c.word) || l.boxes.Taken(scene.Around(c.at, max(apart-l.reach, radius))) {
			continue
		}
		width := p.Width(l.text(p, c.word), p.Body)
		// The best word of a large square may hide other dots, if it cannot do without.
		senior, chosen := int(c.tier) <= l.candidates.tier-2 || apart > p.Px(20), sides
		for side := range sides {
			box := l.box(p, c.at, side, width)
			clearance := scene.Rect{X0: box.X0 - apart, Y0: box.Y0 - apart/2 + p.Px(2), X1: box.X1 + apart, Y1: box.Y1 + apart/2 - p.Px(2)}
			if !s.area.Holds(box) || l.boxes.Taken(clearance) {
				continue
			}
			if !l.dots.Taken(box) {
				chosen = side
				break
			}
			if senior && chosen == sides {
				chosen = side
			}
		}
		if chosen != sides {
			box := l.box(p, c.at, chosen, width)
			l.boxes.Add(box)
			l.shown = append(l.shown, label{labelID: labelID{c.word, chosen}, box: box})
		}
	}
}

// fade gives each wanted label its opacity, and keeps those that are no longer
// wanted while they fade out. No two visible labels overlap even then.
func (l *labels) fade(p *ui.Painter, s *sight, taken []scene.Rect, step float64) (moving bool) {
	clear(l.oldAlpha)
	for _, old := range l.old {
		l.oldAlpha[old.labelID] = old.alpha
	}
	l.reserve(p, s, taken)
	wanted := len(l.shown)
	for i := range l.shown {
		if b := &l.shown[i]; l.oldAlpha[b.labelID] > 0 {
			b.alpha = min(l.oldAlpha[b.labelID]+step, 1)
			l.boxes.Add(b.box)
			delete(l.oldAlpha, b.labelID)
		}
	}
	for _, old := range l.old {
		if old.alpha = l.oldAlpha[old.labelID] - step; old.alpha <= 0 {
			continue
		}
		old.box = l.box(p, s.locate(l.candidates.ix.Key(old.word)), old.side, old.box.W())
		if s.area.Overlaps(old.box) && !l.boxes.Taken(old.box) {
			l.boxes.Add(old.box)
			l.shown, moving = append(l.shown, old), true
		}
	}
	for i := range wanted {
		b := &l.shown[i]
		if b.alpha == 0 && !l.boxes.Taken(b.box) {
			b.alpha = min(step, 1)
		}
		moving = moving || b.alpha < 1
	}
	return moving
}

func (l *labels) reserve(p *ui.Painter, s *sight, taken []scene.Rect) {
	l.boxes.Reset(s.area, p.Px(48))
	for _, r := range taken {
		l.boxes.Add(r)
	}
}

// draw draws the labels, or fades them out if they are not wanted.
func (l *labels) draw(p *ui.Painter, s *sight, wanted bool, taken []scene.Rect, skip func(ldna.Word) bool, seconds float64) (moving bool) {
	l.old, l.shown = l.shown, l.old[:0]
	if wanted {
		l.reserve(p, s, taken)
		l.choose(p, s, skip)
	}
	moving = l.fade(p, s, taken, seconds/labelFade)
	for _, b := range l.shown {
		p.Label(l.text(p, b.word), b.box.X0, b.box.Centre().Y, p.Body, p.Theme.Ink.Fade(0.92*b.alpha), p.Theme.Background.Fade(0.85))
	}
	return moving
}
