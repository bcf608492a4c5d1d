package ldna

import "math"

// A Probe finds the words around a place. It keeps its memory between
// searches, so it serves one goroutine, and a result lasts until the next search.
type Probe struct {
	ix         *Index
	at, beside Place
	reach2     float64 // the square of the distance beyond which words do not count
	settled    []Neighbour
	found      []Neighbour // in this round, with distances squared
	words      int
	top        []Word
}

// A Neighbour is a word and how far it lies, in sides of the cell of the place asked about.
type Neighbour struct {
	Word     Word
	Distance float64
}

// NewProbe returns a probe of the index.
func (ix *Index) NewProbe() *Probe { return &Probe{ix: ix} }

// A square is a cell with its corner relative to the place asked about.
type square struct {
	Cell
	x, y, side float64
}

func (s square) near2() float64 {
	dx, dy := max(s.x, -s.x-s.side, 0), max(s.y, -s.y-s.side, 0)
	return dx*dx + dy*dy
}

func (s square) far2() float64 {
	dx, dy := max(-s.x, s.x+s.side), max(-s.y, s.y+s.side)
	return dx*dx + dy*dy
}

func (p *Probe) distance2(s square, w Word) float64 {
	x, y := p.ix.Key(w).Offset(s.Depth)
	x, y = s.x+x*s.side, s.y+y*s.side
	return x*x + y*y
}

// columns returns the inner cells of s in the columns within reach.
func (p *Probe) columns(s square) Children {
	reach, side := math.Sqrt(p.reach2), s.side/Base
	column := func(x float64) int { return int(min(max(math.Floor((x-s.x)/side), -1), Base)) }
	return p.ix.Children(s.Cell, column(-reach), column(reach))
}

func (s square) inner(it *Children) square {
	side := s.side / Base
	return square{it.Cell, s.x + float64(it.X)*side, s.y + float64(it.Y)*side, side}
}

// around visits the cell of p.at and the eight beside it, as far as they are within reach.
func (p *Probe) around(visit func(*Probe, square)) {
	for _, dx := range [...]float64{0, -1, 1} {
		for _, dy := range [...]float64{0, -1, 1} {
			s := square{x: dx - p.at.X, y: dy - p.at.Y, side: 1}
			if s.near2() > p.reach2 {
				continue
			}
			p.beside.Set(Place{Cell: p.at.Cell})
			if p.beside.Move(dx, dy) {
				s.Cell = p.ix.Find(p.beside.Cell)
				visit(p, s)
			}
		}
	}
}

// Within counts the words no further from at than radius, which is at most 1,
// and fills top, up to its capacity, with the best of them.
func (p *Probe) Within(top []Word, at Place, radius float64) (best []Word, words int) {
	p.at.Set(at)
	p.reach2, p.top, p.words = radius*radius, top[:0], 0
	p.around((*Probe).gather)
	return p.top, p.words
}

func (p *Probe) gather(s square) {
	switch {
	case s.near2() > p.reach2:
	case s.far2() <= p.reach2:
		p.words += s.Len()
		p.top = p.ix.best(p.top, s.Cell, s.Lo, s.Hi)
	case s.Full():
		for it := p.columns(s); it.Next(); {
			p.gather(s.inner(&it))
		}
	default:
		for w := s.Lo; w < s.Hi; w++ {
			if p.distance2(s, w) <= p.reach2 {
				p.words++
				p.top = p.ix.admit(p.top, w)
			}
		}
	}
}

// Nearest fills found, up to its capacity, with the words nearest to at, nearest first.
func (p *Probe) Nearest(found []Neighbour, at Place) []Neighbour {
	p.at.Set(at)
	p.settled = found[:0]
	// A tight first reach spares a search through crowded cells in the wrong order.
	// What a round finds is settled, for a coarser one could not put it in order.
	for reach, scale := 1.0/4096, 1.0; ; {
		p.reach2, p.found = reach*reach, p.settled[len(p.settled):]
		p.around((*Probe).approach)
		for _, n := range p.found {
			p.settled = append(p.settled, Neighbour{n.Word, math.Sqrt(n.Distance) * scale})
		}
		switch {
		case len(p.settled) == cap(found) || reach > 1:
			return p.settled
		case reach < 1:
			reach = min(4*reach, 1)
		case p.at.Depth() == 0:
			reach = 2
		default:
			p.at.Rebase(p.at.Depth() - 1)
			scale = min(scale*Base, math.MaxFloat64/Base)
		}
	}
}

func (p *Probe) approach(s square) {
	if s.Len() == 0 || s.near2() > p.reach2 {
		return
	}
	if !s.Full() {
		for w := s.Lo; w < s.Hi; w++ {
			p.consider(w, p.distance2(s, w))
		}
		return
	}
	if near2 := s.near2(); s.far2()-near2 <= 1e-12*near2 { // too small to tell its words apart from here
		for w := s.Lo; w < s.Hi && int(w-s.Lo) < cap(p.settled); w++ {
			p.consider(w, near2)
		}
		return
	}
	for it := p.columns(s); it.Next(); {
		p.approach(s.inner(&it))
	}
}

// consider keeps w if it is among the nearest so far.
func (p *Probe) consider(w Word, distance2 float64) {
	full := len(p.found) == cap(p.found)
	if distance2 > p.reach2 || full && distance2 == p.reach2 {
		return
	}
	for _, n := range p.settled {
		if n.Word == w {
			return
		}
	}
	if !full {
		p.found = p.found[:len(p.found)+1]
	}
	i := len(p.found) - 1
	for ; i > 0 && distance2 < p.found[i-1].Distance; i-- {
		p.found[i] = p.found[i-1]
	}
	p.found[i] = Neighbour{w, distance2}
	if len(p.found) == cap(p.found) {
		p.reach2 = p.found[len(p.found)-1].Distance
	}
}
