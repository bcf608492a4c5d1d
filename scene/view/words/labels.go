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
)

// labels names as many words as have room. Which ones are wanted depends on the
// camera alone; only their fading depends on the frames before.
type labels struct {
	candidates  candidates
	dots, boxes scene.Room
	axes        *scene.Room // the letters of a cube, which lie among its words
	shown, old  []label
	oldAlpha    map[labelID]float64
}

// A side is where a label stands from its word. Under a number line, it is the row.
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
	reach float64 // from the word to the label
	alpha float64
}

func (b *label) place(p *ui.Painter, s *sight, width float64) {
	h, at := p.Px(labelHeight), b.at
	switch {
	case s.space.Dims == 1:
		b.box = scene.Sized(at.X+p.Px(4), s.band.Y1+p.Px(2)+float64(b.side)*h, width, h)
	case b.side == right:
		b.box = scene.Sized(at.X+b.reach, at.Y-h/2, width, h)
	case b.side == left:
		b.box = scene.Sized(at.X-b.reach-width, at.Y-h/2, width, h)
	case b.side == above:
		b.box = scene.Sized(at.X-width/2, at.Y-b.reach-h, width, h)
	default:
		b.box = scene.Sized(at.X-width/2, at.Y+b.reach, width, h)
	}
}

// leader is the line from a number line down to a label.
func (b *label) leader(p *ui.Painter, s *sight) scene.Rect {
	x := math.Floor(b.at.X + hair)
	return scene.Rect{X0: x, Y0: s.band.Centre().Y, X1: x + p.Px(1), Y1: b.box.Y1 - p.Px(3)}
}

func labelFont(p *ui.Painter) scene.Font { return scene.Font{Size: p.Px(12)} }

func (l *labels) text(p *ui.Painter, w ldna.Word) string {
	return p.Elide(l.candidates.sight.ix.Spelling(w), labelFont(p), p.Px(labelWidth))
}

// choose fills l.shown with the wanted labels, in the room that l.boxes leaves.
func (l *labels) choose(p *ui.Painter, s *sight, d spread, skip func(ldna.Word) bool) {
	l.dots.Reset(s.area, p.Px(48))
	for _, c := range l.candidates.list {
		l.dots.Add(scene.Around(c.at, c.radius))
	}
	room, lastSide := s.area, beneath
	if extent := s.extent(); s.space.Dims == 2 { // less the axes, where they have come into it
		room.X0, room.Y0 = max(room.X0, extent.X0-p.Px(axisGap/2)), max(room.Y0, extent.Y0-p.Px(axisGap/2))
	}
	if d.crowd { // where labels would keep changing sides as the zoom goes on
		lastSide = right
	}
	for _, c := range l.candidates.list {
		b := label{labelID: labelID{word: c.word}, at: c.at, reach: c.radius + p.Px(4)}
		// Whichever side it took, a label would be too close to one that is this near.
		if skip(c.word) || d.apart > b.reach && l.boxes.Taken(scene.Around(c.at, max(d.apart-b.reach, c.radius))) {
			continue
		}
		senior, width := d.crowd && int(c.tier) <= d.seniorTier, p.Width(l.text(p, c.word), labelFont(p))
		for ; b.side <= lastSide; b.side++ {
			b.place(p, s, width)
			air := max(d.apart/2-p.Px(2), 0)
			clearance := scene.Rect{X0: b.box.X0 - d.apart, Y0: b.box.Y0 - air, X1: b.box.X1 + d.apart, Y1: b.box.Y1 + air}
			if room.Holds(b.box) && !l.boxes.Taken(clearance) && (senior || !l.dots.Taken(b.box)) && (l.axes == nil || !l.axes.Taken(b.box)) {
				l.boxes.Add(b.box)
				l.shown = append(l.shown, b)
				break
			}
		}
	}
}

// chooseRows is choose for a number line, under which labels hang in rows. No leader crosses a label.
func (l *labels) chooseRows(p *ui.Painter, s *sight, skip func(ldna.Word) bool) {
	const mostRows = 6
	for _, c := range l.candidates.list {
		b := label{labelID: labelID{word: c.word}, at: c.at}
		for ; b.side < mostRows && !skip(c.word); b.side++ {
			b.place(p, s, 0)
			leader := b.leader(p, s)
			if leader.X0, leader.X1 = leader.X0-p.Px(4), leader.X1+p.Px(4); b.box.Y1 > s.area.Y1 || l.boxes.Taken(leader) {
				break
			}
			b.place(p, s, p.Width(l.text(p, c.word), labelFont(p)))
			if s.area.Holds(b.box) && !l.boxes.Taken(b.box) {
				l.boxes.Add(b.box)
				l.boxes.Add(leader)
				l.shown = append(l.shown, b)
				break
			}
		}
	}
}

// fade gives each wanted label its opacity, and keeps those that are no longer
// wanted while they fade out. No two visible labels overlap even then.
func (l *labels) fade(p *ui.Painter, s *sight, taken scene.Rect, step float64) (moving bool) {
	if clear(l.oldAlpha); l.oldAlpha == nil {
		l.oldAlpha = map[labelID]float64{}
	}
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
		at := s.locate(s.ix.Key(old.word))
		old.at = s.screen(at)
		if old.place(p, s, old.box.W()); (s.space.Dims < 3 || s.holds(at)) && s.area.Overlaps(old.box) && !l.boxes.Taken(old.box) {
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
func (l *labels) draw(p *ui.Painter, s *sight, wanted labelling, taken scene.Rect, skip func(ldna.Word) bool, seconds float64) (moving bool) {
	l.old, l.shown = l.shown, l.old[:0]
	l.reserve(p, s, taken)
	d := wanted.gather(p, s, &l.candidates)
	if s.space.Dims == 1 {
		l.chooseRows(p, s, skip)
	} else {
		l.choose(p, s, d, skip)
	}
	moving = l.fade(p, s, taken, seconds/labelFade)
	t, r := p.Theme, p.Px(1)+0.5
	for i := range l.shown {
		b := &l.shown[i]
		if s.space.Dims == 1 {
			leader := b.leader(p, s)
			leader.Y0 = s.band.Y1 - s.band.H()*(1-loneStroke)/2
			p.Fill(leader, t.Muted.Fade(0.4*b.alpha))
		} else if shade := math.Round(8*d.pip*b.alpha) / 8; shade > 0 { // in steps, as each shade is a sprite
			p.Box(scene.Around(b.at, r), r, t.Ink.Fade(shade), 0, scene.Color{})
		}
	}
	for _, b := range l.shown {
		p.Label(l.text(p, b.word), b.box.X0, b.box.Centre().Y, labelFont(p), t.Label.Fade(b.alpha), t.Background.Fade(0.9))
	}
	return moving
}
