package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A sight is what the camera sees in one frame.
type sight struct {
	area   scene.Rect // of the window, that shows the map
	fit    float64    // pixels in one "window" of the camera
	cell   square     // the camera's
	tiles  []tile     // the cells of that depth that are in sight
	extent scene.Rect // of the tiles together
	// spacing is the distance in points between words, if they were spread
	// evenly over the whole map. Marks grow and labels come as it does.
	spacing float64

	at      ldna.Place // shares the camera's memory
	scratch ldna.Place
}

// A square is a cell and where it lies in the window.
type square struct {
	ldna.Cell
	x, y, side float64
}

type tile struct {
	square
	open bool // its prefix has no gap, so more letters may follow
}

func (s square) rect() scene.Rect { return scene.Sized(s.x, s.y, s.side, s.side) }

// children returns the inner cells of s in the columns that reach into r.
func (s square) children(ix *ldna.Index, r scene.Rect) ldna.Children {
	column := func(x float64) int { return int(math.Floor((x - s.x) / s.side * ldna.Base)) }
	return ix.Children(s.Cell, column(r.X0), column(r.X1))
}

func (s square) inner(it *ldna.Children) square {
	side := s.side / ldna.Base
	return square{it.Cell, s.x + float64(it.X)*side, s.y + float64(it.Y)*side, side}
}

// position returns where a word of s lies.
func (s square) position(k ldna.Key) scene.Point {
	x, y := k.Offset(s.Depth)
	return scene.Point{X: s.x + x*s.side, Y: s.y + y*s.side}
}

// look works out the sight. The margin, in pixels, keeps a fitted cell's edges clear of the area's.
func (s *sight) look(ix *ldna.Index, c *camera, area scene.Rect, margin, scale float64) {
	s.area, s.at = area, c.at
	s.fit = max(min(area.W(), area.H())-2*margin, max(area.W(), area.H())/32, 16)
	side, centre := s.fit*c.zoom, area.Centre()
	s.cell = square{ix.Find(c.at.Cell), centre.X - c.at.X*side, centre.Y - c.at.Y*side, side}
	s.spacing = math.Exp(min(c.logScale(), 50)) * s.fit / scale / math.Sqrt(float64(ix.Len()))

	s.tiles, s.extent = s.tiles[:0], s.cell.rect()
	reach := area.Inset(-margin) // for the dots that lie just outside
	for i := math.Floor((reach.X0 - s.cell.x) / side); s.cell.x+i*side < reach.X1; i++ {
		for j := math.Floor((reach.Y0 - s.cell.y) / side); s.cell.y+j*side < reach.Y1; j++ {
			if s.scratch.Set(ldna.Place{Cell: c.at.Cell}); !s.scratch.Move(i, j) {
				continue
			}
			t := tile{square{ix.Find(s.scratch.Cell), s.cell.x + i*side, s.cell.y + j*side, side}, s.scratch.Cell.Open()}
			s.tiles = append(s.tiles, t)
			s.extent = s.extent.Union(t.rect())
		}
	}
}

// place sets p to the place under a pixel, and reports whether that is on the map.
func (s *sight) place(p *ldna.Place, at scene.Point) bool {
	p.Set(ldna.Place{Cell: s.at.Cell})
	return p.Move((at.X-s.cell.x)/s.cell.side, (at.Y-s.cell.y)/s.cell.side)
}

// locate returns where a key lies, which may be very far outside the window.
func (s *sight) locate(k ldna.Key) scene.Point {
	depth := s.at.Depth()
	s.scratch.Cell = s.scratch.Cell[:0]
	for i := range 2 * depth {
		s.scratch.Cell = append(s.scratch.Cell, k.Digit(i))
	}
	s.scratch.X, s.scratch.Y = k.Offset(depth)
	corner := ldna.Place{Cell: s.at.Cell}
	dx, dy, _ := corner.To(s.scratch) // in coarser cells only if it is out of sight in any case
	return scene.Point{X: s.cell.x + dx*s.cell.side, Y: s.cell.y + dy*s.cell.side}
}

// cellRect returns where a cell lies.
func (s *sight) cellRect(prefix ldna.Key) scene.Rect {
	corner := s.locate(prefix)
	side := s.cell.side * math.Pow(ldna.Base, float64(s.at.Depth()-len(prefix)/2))
	return scene.Sized(corner.X, corner.Y, side, side)
}

// windows turns pixels into the camera's unit.
func (s *sight) windows(pixels scene.Point) scene.Point { return pixels.Times(1 / s.fit) }
