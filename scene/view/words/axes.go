package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// The room for the axes, in points.
const (
	axisWidth  = 28
	axisHeight = 24
	axisGap    = 18 // from the edge of the map to the middle of a letter
	axisLine   = 13 // a further row of letters or of names
	groupWidth = 84 // at most
)

// axes are the letters along a line or a square, and the names of their groups.
type axes struct {
	alphabet *ldna.Alphabet
	widest   float64 // label, in ems
	groups   float64 // the widest name of a group, in ems; 0 if there is none or no room
	rows     int     // of letters across the top
}

func (a *axes) measure(p *ui.Painter, alphabet *ldna.Alphabet, roomy bool) {
	em := scene.Font{Size: 1}
	if a.alphabet != alphabet {
		a.alphabet, a.widest = alphabet, 0
		for d := 0; d < alphabet.Base(); d += 1 + alphabet.Base()/128 {
			a.widest = max(a.widest, min(p.Width(alphabet.Label(ldna.Digit(d)), em), 4))
		}
	}
	a.groups, a.rows = 0, 1
	if a.widest > 1.25 {
		a.rows = 2
	}
	for i, groups := 0, alphabet.Groups(); roomy && i < len(groups); i++ {
		a.groups = max(a.groups, p.Width(groups[i].Name, em))
	}
}

func (a *axes) letterWidth(p *ui.Painter) float64 {
	return max(p.Px(axisWidth), math.Ceil(a.widest*p.Body.Size)+p.Px(10))
}

// room returns what the axes take at the left and at the top.
func (a *axes) room(p *ui.Painter) (left, top float64) {
	left, top = a.letterWidth(p), p.Px(axisHeight+axisLine*float64(a.rows-1))
	if a.groups > 0 {
		left, top = left+min(math.Ceil(a.groups*p.Small.Size), p.Px(groupWidth))+p.Px(12), top+p.Px(2*axisLine+4)
	}
	return left, top
}

// letters calls draw for each letter of an axis that has room. Apart is the distance that two must keep.
func (s *sight) letters(p *ui.Painter, r ruler, perPixel, apart, marked float64, draw func(n int, middle float64, label string, ink scene.Color, bold bool)) {
	every := int(math.Ceil(apart / (r.step * perPixel)))
	for i := r.first + ((1-r.first)%every+every)%every; i <= r.last; i += every {
		// A wide cell that is partly out of sight has its letter in the part that shows.
		from, to := max(r.edge(i), r.lo), min(r.edge(i+1), r.hi)
		if (to-from)*perPixel < min(apart, r.step*perPixel-0.01) {
			continue
		}
		ink, bold := p.Theme.Muted, r.edge(i) <= marked && marked < r.edge(i+1)
		if bold {
			ink = p.Theme.Accent
		} else if i < 0 || i >= s.space.Base {
			ink = ink.Fade(0.45)
		}
		draw((i-1+every*s.space.Base*64)/every, (from+to)/2, s.ix.Mapping().Alphabet.Label(s.digitOf(i)), ink, bold)
	}
}

func drawLetter(p *ui.Painter, at scene.Point, label string, font scene.Font, ink scene.Color, bold bool) {
	if font.Bold = bold; label == ldna.Gap { // it hangs below the baseline
		at.Y -= font.Size / 2
	}
	p.Centred(at, p.Elide(label, font, 4*font.Size), font, ink)
}

func (a *axes) font(p *ui.Painter, r ruler) scene.Font {
	if r.step < p.Px(16) && r.step > p.Px(4) || a.rows > 1 && r.step < p.Px(26) {
		return p.Small
	}
	return p.Body
}

// draw puts the letters along the map's edge, or the window's if that is nearer. Marked is a position whose letters stand out.
func (a *axes) draw(p *ui.Painter, s *sight, marked ldna.Vec) {
	extent, across := s.extent(), s.ruler(0)
	font, rows := a.font(p, across), 1
	width := max(a.widest, 1) * font.Size
	if across.step < width+p.Px(2) {
		rows = a.rows
	}
	y := max(extent.Y0-p.Px(axisGap), s.area.Y0-p.Px(axisHeight)/2)
	s.letters(p, across, 1, s.apartFor(width/float64(rows), across.step), marked[0], func(n int, x float64, label string, ink scene.Color, bold bool) {
		drawLetter(p, scene.Point{X: x, Y: y - p.Px(axisLine)*float64(n%rows)}, label, font, ink, bold)
	})
	if a.groups > 0 {
		a.drawGroupsAcross(p, across, y-p.Px(axisLine)*float64(rows-1)-p.Px(10))
	}
	if s.space.Dims == 1 {
		return
	}
	down, half := s.ruler(1), a.letterWidth(p)/2
	x := max(extent.X0-half-p.Px(axisGap-axisWidth/2), s.area.X0-half)
	s.letters(p, down, 1, s.apartFor(font.Size, down.step), marked[1], func(_ int, y float64, label string, ink scene.Color, bold bool) {
		drawLetter(p, scene.Point{X: x, Y: y}, label, font, ink, bold)
	})
	if a.groups > 0 {
		a.drawGroupsDown(p, down, x-half)
	}
}

// apartFor gives more air to letters that are only a sample of their axis.
func (s *sight) apartFor(size, step float64) float64 {
	if step < size/3 || s.space.Base > 128 && step < 1.2*size { // such scripts fill their ems
		return 1.7 * size
	}
	return size
}

// spans calls draw for the part of each group of the camera's cell that is in sight.
func (a *axes) spans(r ruler, gap float64, draw func(name string, from, to float64)) {
	for _, g := range a.alphabet.Groups() {
		if from, to := max(r.edge(int(g.First))+gap, r.lo), min(r.edge(int(g.Last)+1)-gap, r.hi); from < to {
			draw(g.Name, from, to)
		}
	}
}

func (a *axes) drawGroupsAcross(p *ui.Painter, r ruler, y float64) {
	free := [2]float64{math.Inf(-1), math.Inf(-1)}
	a.spans(r, p.Px(2), func(name string, from, to float64) {
		p.Fill(scene.Sized(from, y, to-from, p.Px(1)), p.Theme.Faint)
		name = p.Elide(name, p.Small, max(to-from, p.Px(groupWidth)))
		middle, half := (from+to)/2, p.Width(name, p.Small)/2
		middle = max(min(middle, r.hi-half), r.lo+half)
		for row := range free {
			if middle-half > free[row]+p.Px(6) {
				free[row] = middle + half
				p.Centred(scene.Point{X: middle, Y: y - p.Px(8+axisLine*float64(row))}, name, p.Small, p.Theme.Label)
				break
			}
		}
	})
}

func (a *axes) drawGroupsDown(p *ui.Painter, r ruler, x float64) {
	free := math.Inf(-1)
	a.spans(r, p.Px(2), func(name string, from, to float64) {
		p.Fill(scene.Sized(x-p.Px(1), from, p.Px(1), to-from), p.Theme.Faint)
		if middle := (from + to) / 2; middle > free {
			free = middle + p.Small.Size
			p.Right(scene.Rect{X0: x - p.Px(groupWidth+7), Y0: middle, X1: x - p.Px(7), Y1: middle}, name, p.Small, p.Theme.Label)
		}
	})
}

// drawNumberLine writes under a line the round numbers of the paper's scale from 0 to 1, while few digits tell them apart.
func drawNumberLine(p *ui.Painter, s *sight, y float64) {
	length := s.reach * s.scale // of the whole line
	decimals := int(math.Floor(math.Log10(length / p.Px(80))))
	if decimals > 11 {
		return
	}
	var corner float64
	for i := len(s.at.Cell) - 1; i >= 0; i-- {
		corner = (corner + float64(s.at.Cell[i])) / float64(s.space.Base)
	}
	step, r := math.Pow(10, -float64(decimals)), s.ruler(0)
	if step*length > p.Px(400) {
		step, decimals = step/5, decimals+1
	} else if step*length > p.Px(160) {
		step, decimals = step/2, decimals+1
	}
	for n := math.Ceil((corner+(r.lo-r.origin)/length)/step - hair); ; n++ {
		x := r.origin + (n*step-corner)*length
		if x > r.hi+1 {
			return
		}
		label := p.Decimal(math.Abs(n*step), max(decimals, 0))
		if half := p.Width(label, p.Small) / 2; s.area.X0 <= x-half && x+half <= s.area.X1 {
			p.Fill(scene.Sized(x, y, p.Px(1), p.Px(4)), p.Theme.Faint)
			p.Centred(scene.Point{X: x, Y: y + p.Px(13)}, label, p.Small, p.Theme.Faint)
		}
	}
}
