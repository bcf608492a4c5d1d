package ldna

import "math"

// A Place is a point of the map at any depth: a cell, and an offset from its
// first corner in sides of that cell. Its methods reuse the memory of Cell,
// so copy one with [Place.Set].
type Place struct {
	Space *Space
	Cell  Key // as many digits on each axis
	At    Vec
}

// belowOne is the largest offset inside a cell.
const belowOne = 1 - 0x1p-53

// PlaceOf returns the exact place of a key.
func (s *Space) PlaceOf(k Key) Place {
	cell := make(Key, (len(k)+s.Dims-1)/s.Dims*s.Dims)
	copy(cell, k)
	return Place{Space: s, Cell: cell}
}

// Depth is the number of digits that the cell has on each axis.
func (p *Place) Depth() int { return len(p.Cell) / p.Space.Dims }

// Set makes p a copy of q.
func (p *Place) Set(q Place) { p.Space, p.Cell, p.At = q.Space, append(p.Cell[:0], q.Cell...), q.At }

// Corner returns the first corner of the cell. It shares p's memory.
func (p *Place) Corner() Place { return Place{Space: p.Space, Cell: p.Cell} }

// Rebase expresses the same point in its cell of another depth.
func (p *Place) Rebase(depth int) {
	dims, base := p.Space.Dims, float64(p.Space.Base)
	for len(p.Cell) > depth*dims {
		n := len(p.Cell) - dims
		for axis := range dims {
			p.At[axis] = min((float64(p.Cell[n+axis])+p.At[axis])/base, belowOne)
		}
		p.Cell = p.Cell[:n]
	}
	for len(p.Cell) < depth*dims {
		for axis := range dims {
			p.Cell = append(p.Cell, p.inner(axis))
		}
	}
}

// inner takes the first digit off the offset along an axis.
func (p *Place) inner(axis int) Digit {
	base := float64(p.Space.Base)
	// The nudge keeps a corner, such as 14/27, from rounding into the cell before it.
	d := min(math.Floor(p.At[axis]*base+base*4e-14), base-1)
	p.At[axis] = min(max(p.At[axis]*base-d, 0), belowOne)
	return Digit(d)
}

// Move shifts the point, in sides of its cell. At the edge of the map it stops, and reports false.
func (p *Place) Move(by Vec) (onMap bool) {
	onMap = true
	for axis := range p.Space.Dims {
		onMap = p.moveAxis(axis, by[axis]) && onMap
	}
	return onMap
}

func (p *Place) moveAxis(axis int, by float64) bool {
	const far = 1 << 52
	dims, base, offset := p.Space.Dims, int64(p.Space.Base), &p.At[axis]
	cells := math.Floor(*offset + by)
	*offset = min(*offset+by-cells, belowOne)
	carry := int64(min(max(cells, -far), far))
	for i := len(p.Cell) - dims + axis; i >= 0 && carry != 0; i -= dims {
		carry += int64(p.Cell[i])
		digit := (carry%base + base) % base
		p.Cell[i], carry = Digit(digit), (carry-digit)/base
	}
	if carry == 0 {
		return true
	}
	edge := Digit(0)
	if *offset = 0; carry > 0 {
		edge, *offset = Digit(base-1), belowOne
	}
	for i := axis; i < len(p.Cell); i += dims {
		p.Cell[i] = edge
	}
	return false
}

// To returns the way from p to q, in sides of a cell of the returned depth,
// which is chosen so that the numbers neither overflow nor vanish.
func (p *Place) To(q Place) (way Vec, depth int) {
	a, b := *p, q
	for deepest := max(a.Depth(), b.Depth()); depth < deepest && way.Dot(way) < 1e22; depth++ {
		way = way.Times(float64(p.Space.Base)).Plus(b.next(), 1).Plus(a.next(), -1)
	}
	if len(a.Cell) == 0 && len(b.Cell) == 0 {
		way = way.Plus(b.At, 1).Plus(a.At, -1)
	}
	return way, depth
}

// next takes the first digit of each axis off the place, leaving the rest relative to that cell.
func (p *Place) next() (digits Vec) {
	for axis := range p.Space.Dims {
		if len(p.Cell) > 0 {
			digits[axis], p.Cell = float64(p.Cell[0]), p.Cell[1:]
		} else {
			digits[axis] = float64(p.inner(axis))
		}
	}
	return digits
}
