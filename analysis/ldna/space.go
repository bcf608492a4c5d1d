package ldna

import "math"

// MaxAxes is the number of axes that can be shown at once.
const MaxAxes = 3

// A Vec is a position or a distance. Axes that its space lacks are zero.
type Vec [MaxAxes]float64

// Plus returns v + k·u.
func (v Vec) Plus(u Vec, k float64) Vec { return Vec{v[0] + k*u[0], v[1] + k*u[1], v[2] + k*u[2]} }

// Times returns k·v.
func (v Vec) Times(k float64) Vec { return Vec{k * v[0], k * v[1], k * v[2]} }

// Dot is the inner product.
func (v Vec) Dot(u Vec) float64 { return v[0]*u[0] + v[1]*u[1] + v[2]*u[2] }

// A Space is a line, a square or a cube, cut into Base parts along each axis, and so on without end.
type Space struct {
	Base, Dims int
	values     []float64 // of the digits that [Space.Offset] reads
}

// NewSpace returns a space of one to [MaxAxes] dimensions.
func NewSpace(base, dims int) *Space {
	s := &Space{Base: base, Dims: dims}
	for parts := 1.0; parts < 1e7; {
		parts *= float64(base)
		for range dims {
			s.values = append(s.values, 1/parts)
		}
	}
	return s
}

// Offset is the position of k inside its cell of the given depth, in sides of that cell. It is good to 1e-7.
func (s *Space) Offset(k Key, depth int) (x, y, z float64) {
	k = k[min(len(k), s.Dims*depth):]
	k = k[:min(len(k), len(s.values))]
	values, i := s.values[:len(k)], 0
	switch s.Dims {
	case 1:
		for ; i < len(k); i++ {
			x += float64(k[i]) * values[i]
		}
	case 2:
		for ; i+1 < len(k); i += 2 {
			x, y = x+float64(k[i])*values[i], y+float64(k[i+1])*values[i]
		}
	default:
		for ; i+2 < len(k); i += 3 {
			x, y, z = x+float64(k[i])*values[i], y+float64(k[i+1])*values[i], z+float64(k[i+2])*values[i]
		}
		if i+1 < len(k) {
			y += float64(k[i+1]) * values[i]
		}
	}
	if i < len(k) {
		x += float64(k[i]) * values[i]
	}
	return x, y, z
}

// Whole returns the longest part of a prefix that names a cell.
func (s *Space) Whole(prefix Key) Key { return prefix[:len(prefix)-len(prefix)%s.Dims] }

// Each returns the vector that has v on every axis of the space.
func (s *Space) Each(v float64) (all Vec) {
	for axis := range s.Dims {
		all[axis] = v
	}
	return all
}

// Side is the side of a cell that lies the given number of depths below one of side 1.
func (s *Space) Side(below int) float64 { return math.Pow(float64(s.Base), -float64(below)) }
