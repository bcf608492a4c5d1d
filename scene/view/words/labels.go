package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const (
	labelHeight = 16   // points
	labelWidth  = 170  // points, at most
	labelFade   = 0.16 // seconds

	labelSpacing = 2   // below this sight.spacing there are no labels
	crowdSpacing = 120 // and below this they stand in a crowd
	fewDots      = 800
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
)

type labelID struct {
	word ldna.Word
	side side
}

type label struct {
	labelID
	at    scene.Point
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

func labelFont(p *ui.Painter) scene.Font { return scene.Font{Size: p.Px(12)} }

func (l *labels) text(p *ui.Painter, w ldna.Word) string {
	return p.Elide(l.candidates.ix.Spelling(w), labelFont(p), p.Px(labelWidth))
}

// choose fills l.shown with the wanted labels, in the room that l.boxes leaves.
func (l *labels) choose(p *ui.Painter, s *sight, skip func(ldna.Word) bool) {
	// While the words still make a texture, labels keep far apart and leave it to be seen.
	apart := p.Scale * (5 + 130/math.Sqrt(s.spacing))
	crowd := s.spacing < crowdSpacing
	if l.candidates.gather(s, p.Px(9)+apart/4); !crowd && len(l.candidates.list) < fewDots {
		l.candidates.gather(s, p.Px(2)) // so that a label hides none of them
	}
	radius := dotRadius(s.spacing) * p.Scale
	l.reach = radius + p.Px(4)
	l.dots.Reset(s.area, p.Px(48))
	for _, c := range l.candidates.list {
		l.dots.Add(scene.Around(c.at, radius))
	}
	room := s.area // less the axes, where they have come into it
	room.X0, room.Y0 = max(room.X0, s.extent.X0-p.Px(axisGap/2)), max(room.Y0, s.extent.Y0-p.Px(axisGap/2))
	lastSide := beneath
	if crowd { // where labels would keep changing sides as the zoom goes on
		lastSide = right
	}
	for _, c := range l.candidates.list {
		// Whichever side it took, a label would be too close to one that is this near.
		if skip(c.word) || l.boxes.Taken(scene.Around(c.at, max(apart-l.reach, radius))) {
			continue
		}
		// In a crowd, the best word of a large square may hide other dots.
		senior := crowd && (int(c.tier) <= l.candidates.tier-2 || apart > p.Px(40))
		width := p.Width(l.text(p, c.word), labelFont(p))
		for side := right; side <= lastSide; side++ {
			box := l.box(p, c.at, side, width)
			clearance := scene.Rect{X0: box.X0 - apart, Y0: box.Y0 - apart/2 + p.Px(2), X1: box.X1 + apart, Y1: box.Y1 + apart/2 - p.Px(2)}
			if room.Holds(box) && !l.boxes.Taken(clearance) && (senior || !l.dots.Taken(box)) {
				l.boxes.Add(box)
				l.shown = append(l.shown, label{labelID: labelID{c.word, side}, at: c.at, box: box})
				break
			}
		}
	}
}

// fade gives each wanted label its opacity, and keeps those that are no longer
// wanted while they fade out. No two visible labels overlap even then.
func (l *labels) fade(p *ui.Painter, s *sight, taken scene.Rect, step float64) (moving bool) {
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
		old.at = s.locate(l.candidates.ix.Key(old.word))
		old.box = l.box(p, old.at, old.side, old.box.W())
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

func (l *labels) reserve(p *ui.Painter, s *sight, taken scene.Rect) {
	l.boxes.Reset(s.area, p.Px(48))
	l.boxes.Add(taken)
}

// draw draws the labels, or fades them out if they are not wanted.
func (l *labels) draw(p *ui.Painter, s *sight, wanted bool, taken scene.Rect, skip func(ldna.Word) bool, seconds float64) (moving bool) {
	l.old, l.shown = l.shown, l.old[:0]
	if wanted && s.spacing >= labelSpacing {
		l.reserve(p, s, taken)
		l.choose(p, s, skip)
	}
	moving = l.fade(p, s, taken, seconds/labelFade)
	t := p.Theme
	// In a crowd, a pip shows which dot is meant.
	pip, r := 1-scene.Smooth(crowdSpacing/2, crowdSpacing, s.spacing), p.Px(1)+0.5
	for _, b := range l.shown {
		if shade := math.Round(8*pip*b.alpha) / 8; shade > 0 { // in steps, as each shade is a sprite
			p.Box(scene.Around(b.at, r), r, t.Ink.Fade(shade), 0, scene.Color{})
		}
		p.Label(l.text(p, b.word), b.box.X0, b.box.Centre().Y, labelFont(p), t.Label.Fade(b.alpha), t.Background.Fade(0.9))
	}
	return moving
}
