package ldna

import "math"

// A Place is a point of the map at any depth: a cell, and an offset from its
// top left corner in sides of that cell. Its methods reuse the memory of Cell,
// so copy one with [Place.Set].
type Place struct {
	Cell Key // whole pairs
	X, Y float64
}

// belowOne is the largest offset inside a cell.
const belowOne = 1 - 0x1p-53

// PlaceOf returns the exact place of a key.
func PlaceOf(k Key) Place {
	cell := make(Key, (len(k)+1)&^1)
	copy(cell, k)
	return Place{Cell: cell}
}

// Depth is the number of letter pairs in the cell.
func (p *Place) Depth() int { return len(p.Cell) / 2 }

// Set makes p a copy of q.
func (p *Place) Set(q Place) { p.Cell, p.X, p.Y = append(p.Cell[:0], q.Cell...), q.X, q.Y }

// Rebase expresses the same point in its cell of another depth.
func (p *Place) Rebase(depth int) {
	for p.Depth() > depth {
		n := len(p.Cell) - 2
		p.X, p.Y = outer(p.Cell[n], p.X), outer(p.Cell[n+1], p.Y)
		p.Cell = p.Cell[:n]
	}
	for p.Depth() < depth {
		var x, y byte
		x, p.X = inner(p.X)
		y, p.Y = inner(p.Y)
		p.Cell = append(p.Cell, x, y)
	}
}

func outer(digit byte, offset float64) float64 { return min((float64(digit)+offset)/Base, belowOne) }

func inner(offset float64) (digit byte, rest float64) {
	// The nudge keeps a corner, such as 14/27, from rounding into the cell before it.
	d := min(math.Floor(offset*Base+1e-12), Base-1)
	return byte(d), min(max(offset*Base-d, 0), belowOne)
}

// Move shifts the point by dx and dy sides of its cell. At the edge of the map
// it stops, and reports false.
func (p *Place) Move(dx, dy float64) (onMap bool) {
	okX, okY := p.moveAxis(0, &p.X, dx), p.moveAxis(1, &p.Y, dy)
	return okX && okY
}

func (p *Place) moveAxis(axis int, offset *float64, by float64) bool {
	const far = 1 << 52
	cells := math.Floor(*offset + by)
	*offset = min(*offset+by-cells, belowOne)
	carry := int64(min(max(cells, -far), far))
	for i := len(p.Cell) - 2 + axis; i >= 0 && carry != 0; i -= 2 {
		carry += int64(p.Cell[i])
		digit := (carry%Base + Base) % Base
		p.Cell[i], carry = byte(digit), (carry-digit)/Base
	}
	if carry == 0 {
		return true
	}
	edge := byte(0)
	if *offset = 0; carry > 0 {
		edge, *offset = Base-1, belowOne
	}
	for i := axis; i < len(p.Cell); i += 2 {
		p.Cell[i] = edge
	}
	return false
}

// To returns the way from p to q as (dx, dy) sides of a cell of the returned
// depth, which is chosen so that the numbers neither overflow nor vanish.
func (p *Place) To(q Place) (dx, dy float64, depth int) {
	a, b := *p, q
	for deepest := max(a.Depth(), b.Depth()); depth < deepest && max(math.Abs(dx), math.Abs(dy)) < 1e12; depth++ {
		ax, ay := a.next()
		bx, by := b.next()
		dx, dy = dx*Base+bx-ax, dy*Base+by-ay
	}
	if len(a.Cell) == 0 && len(b.Cell) == 0 {
		dx, dy = dx+b.X-a.X, dy+b.Y-a.Y
	}
	return dx, dy, depth
}

// next takes the first pair off the place, leaving the rest relative to that pair's cell.
func (p *Place) next() (x, y float64) {
	var dx, dy byte
	if len(p.Cell) > 0 {
		dx, dy, p.Cell = p.Cell[0], p.Cell[1], p.Cell[2:]
	} else {
		dx, p.X = inner(p.X)
		dy, p.Y = inner(p.Y)
	}
	return float64(dx), float64(dy)
}
