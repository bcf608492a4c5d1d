package ldna

import "math"

// A Probe finds the words around a place. It keeps its memory between
// searches, so it serves one goroutine, and a result lasts until the next search.
type Probe struct {
	ix         *Index
	set        *Set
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

// A box is a cell with its corner relative to the place asked about.
type box struct {
	Cell
	at   Vec
	side float64
}

// span returns the squares of the distances to the nearest and the furthest point of b.
func (p *Probe) span(b box) (near2, far2 float64) {
	for _, lo := range b.at[:p.ix.space.Dims] {
		near, far := max(lo, -lo-b.side, 0), max(-lo, lo+b.side)
		near2, far2 = near2+near*near, far2+far*far
	}
	return near2, far2
}

func (p *Probe) distance2(b box, w Word) float64 {
	x, y, z := p.ix.space.Offset(p.ix.Key(w), b.Depth)
	at := b.at.Plus(Vec{x, y, z}, b.side)
	return at.Dot(at)
}

// descend visits the inner cells of b in the columns within reach.
func (p *Probe) descend(b box, visit func(*Probe, box)) {
	base := float64(p.ix.space.Base)
	reach, side := math.Sqrt(p.reach2), b.side/base
	column := func(x float64) int { return int(min(max(math.Floor((x-b.at[0])/side), -1), base)) }
	for it := p.ix.Children(b.Cell, column(-reach), column(reach)); it.Next(); {
		visit(p, box{it.Cell, b.at.Plus(it.Corner(), side), side})
	}
}

// around visits the cell of p.at and those that touch it, as far as they are within reach.
func (p *Probe) around(visit func(*Probe, box)) {
	steps := [...]float64{0, -1, 1}
	for n := range [...]int{1: 3, 9, 27}[p.ix.space.Dims] {
		way := Vec{steps[n%3], steps[n/3%3], steps[n/9]}
		b := box{at: way.Plus(p.at.At, -1), side: 1}
		if near2, _ := p.span(b); near2 > p.reach2 {
			continue
		}
		if p.beside.Set(p.at.Corner()); p.beside.Move(way) {
			b.Cell = p.ix.Find(p.beside.Cell)
			visit(p, b)
		}
	}
}

// Within counts the words of a set no further from at than radius, which is at most 1,
// and fills top, up to its capacity, with the best of them.
func (p *Probe) Within(top []Word, set *Set, at Place, radius float64) (best []Word, words int) {
	p.at.Set(at)
	p.set, p.reach2, p.top, p.words = set, radius*radius, top[:0], 0
	p.around((*Probe).gather)
	return p.top, p.words
}

func (p *Probe) gather(b box) {
	switch near2, far2 := p.span(b); {
	case near2 > p.reach2:
	case far2 <= p.reach2:
		p.words += p.set.In(b.Cell)
		p.top = p.ix.best(p.top, p.set, b.Cell, b.Lo, b.Hi)
	case b.Full():
		p.descend(b, (*Probe).gather)
	default:
		for w := p.set.Next(b.Lo, b.Hi); w < b.Hi; w = p.set.Next(w+1, b.Hi) {
			if p.distance2(b, w) <= p.reach2 {
				p.words++
				p.top = p.ix.admit(p.top, w)
			}
		}
	}
}

// Nearest fills found, up to its capacity, with the words of a set nearest to at, nearest first.
func (p *Probe) Nearest(found []Neighbour, set *Set, at Place) []Neighbour {
	p.at.Set(at)
	p.set, p.settled = set, found[:0]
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
			scale = min(scale*float64(p.ix.space.Base), math.MaxFloat64/(1<<17))
		}
	}
}

func (p *Probe) approach(b box) {
	near2, far2 := p.span(b)
	switch {
	case near2 > p.reach2:
	case !b.Full() || p.set.In(b.Cell) <= fullCell:
		for w := p.set.Next(b.Lo, b.Hi); w < b.Hi; w = p.set.Next(w+1, b.Hi) {
			p.consider(w, p.distance2(b, w))
		}
	case far2-near2 <= 1e-12*near2: // too small to tell its words apart from here
		for w, n := p.set.Next(b.Lo, b.Hi), 0; w < b.Hi && n < cap(p.settled); w, n = p.set.Next(w+1, b.Hi), n+1 {
			p.consider(w, near2)
		}
	default:
		p.descend(b, (*Probe).approach)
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
