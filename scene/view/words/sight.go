package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A sight is what the camera sees in one frame. Its positions are in pixels: those of
// the window for a line or a square, and from the middle of the cube, before the eye, for a cube.
type sight struct {
	ix    *ldna.Index
	space *ldna.Space
	area  scene.Rect // of the window, that shows the map
	fit   float64    // pixels in one "window" of the camera
	scale float64    // pixels in a point
	zoom  float64
	// reach is the length in points that the whole map would have.
	reach  float64
	lo, hi ldna.Vec // what is in sight
	band   scene.Rect
	eye    eye

	cell        box      // the camera's
	tiles       []tile   // the cells of that depth that are in sight
	first, last ldna.Vec // the corners of the tiles together

	at      ldna.Place // shares the camera's memory
	scratch ldna.Place
}

// A box is a cell and where it lies.
type box struct {
	ldna.Cell
	at   ldna.Vec
	side float64
}

type tile struct {
	box
	steps  [ldna.MaxAxes]int // from the camera's cell
	open   bool              // its prefix has no gap, so more letters may follow
	spells bool              // its prefix could be a word
}

// hair keeps rounding from moving a word across a face of the cube.
const hair = 1e-6

// fitIn returns the size of a cell that just fits an area.
func fitIn(dims int, area scene.Rect, scale float64) float64 {
	margin := math.Round(10 * scale)
	switch dims {
	case 1:
		return max(area.W()-4*margin, 16)
	case 2:
		return max(min(area.W(), area.H())-2*margin, max(area.W(), area.H())/32, 16)
	}
	return max(0.6*(min(area.W()/1.17, area.H())-4*margin), 16)
}

// look works out the sight. A line runs through the middle of s.band.
func (s *sight) look(ix *ldna.Index, c *camera, o orbit, area scene.Rect, fit, scale float64) {
	s.ix, s.space, s.area, s.at, s.fit, s.scale, s.zoom = ix, ix.Space(), area, c.at, fit, scale, c.zoom
	s.reach = math.Exp(min(c.logScale(), 50)) * fit / scale
	side, centre := fit*c.zoom, area.Centre()
	middle, margin := ldna.Vec{centre.X, centre.Y}, math.Round(10*scale) // for the dots that lie just outside
	s.lo, s.hi = ldna.Vec{area.X0, area.Y0}, ldna.Vec{area.X1, area.Y1}
	switch s.space.Dims {
	case 1:
		middle[1] = s.band.Centre().Y
	case 3:
		middle, margin, s.eye = ldna.Vec{}, -2*hair, newEye(o, fit, centre)
		s.lo, s.hi = s.space.Each(-fit/2-hair), s.space.Each(fit/2-hair)
	}
	s.cell = box{ix.Find(c.at.Cell), middle.Plus(c.at.At, -side), side}
	s.findTiles(margin)
}

func (s *sight) findTiles(margin float64) {
	var from, to [ldna.MaxAxes]int
	for axis := range s.space.Dims {
		from[axis] = int(math.Floor((s.lo[axis] - margin - s.cell.at[axis]) / s.cell.side))
		to[axis] = int(math.Floor((s.hi[axis] + margin - s.cell.at[axis]) / s.cell.side))
	}
	s.tiles, s.first, s.last = s.tiles[:0], s.cell.at, s.cell.at
	for i := from[0]; i <= to[0]; i++ {
		for j := from[1]; j <= to[1]; j++ {
			for k := from[2]; k <= to[2]; k++ {
				way := ldna.Vec{float64(i), float64(j), float64(k)}
				if s.scratch.Set(s.at.Corner()); !s.scratch.Move(way) {
					continue
				}
				prefix, at := s.scratch.Cell, s.cell.at.Plus(way, s.cell.side)
				s.tiles = append(s.tiles, tile{box{s.ix.Find(prefix), at, s.cell.side}, [...]int{i, j, k}, prefix.Open(), prefix.Spells()})
				s.first, s.last = least(s.first, at), most(s.last, at)
			}
		}
	}
	s.last = s.last.Plus(s.space.Each(s.cell.side), 1)
}

func least(a, b ldna.Vec) ldna.Vec {
	return ldna.Vec{min(a[0], b[0]), min(a[1], b[1]), min(a[2], b[2])}
}

func most(a, b ldna.Vec) ldna.Vec { return ldna.Vec{max(a[0], b[0]), max(a[1], b[1]), max(a[2], b[2])} }

// spacing is the distance in points between n words, if they were spread evenly
// over the whole map. Marks grow and labels come as it does.
func (s *sight) spacing(n int) float64 {
	if s.space.Dims == 1 {
		return s.reach / float64(n+1)
	}
	return s.reach / math.Sqrt(float64(n+1))
}

// screen returns the pixel of a position, which for a cube must be in sight.
func (s *sight) screen(v ldna.Vec) scene.Point {
	if s.space.Dims == 3 {
		return s.eye.project(v)
	}
	return scene.Point{X: v[0], Y: v[1]}
}

// magnify is how much larger than at the centre a mark looks at a position.
func (s *sight) magnify(v ldna.Vec) float64 {
	if s.space.Dims == 3 {
		return s.eye.magnify(v)
	}
	return 1
}

// holds reports whether a position is in sight.
func (s *sight) holds(v ldna.Vec) bool {
	for axis, x := range v[:s.space.Dims] {
		if !(s.lo[axis] <= x && x < s.hi[axis]) {
			return false
		}
	}
	return true
}

// rect returns the pixels between two corners. For a cube that is a bound of what is in sight between them.
func (s *sight) rect(lo, hi ldna.Vec) scene.Rect {
	switch s.space.Dims {
	case 1:
		return scene.Rect{X0: lo[0], Y0: s.band.Y0, X1: hi[0], Y1: s.band.Y1}
	case 2:
		return scene.Rect{X0: lo[0], Y0: lo[1], X1: hi[0], Y1: hi[1]}
	}
	if lo, hi = most(lo, s.lo), least(hi, s.hi); hi[0]-lo[0] < 2*hair || hi[1]-lo[1] < 2*hair || hi[2]-lo[2] < 2*hair {
		return scene.Rect{X0: math.Inf(1)}
	}
	return s.eye.bounds(lo, hi)
}

func (s *sight) bounds(b *box) scene.Rect {
	return s.rect(b.at, ldna.Vec{b.at[0] + b.side, b.at[1] + b.side, b.at[2] + b.side})
}

// extent is the rectangle of the tiles together.
func (s *sight) extent() scene.Rect { return s.rect(s.first, s.last) }

// children returns the inner cells of b in the columns that reach into r.
func (s *sight) children(b *box, r scene.Rect) ldna.Children {
	if s.space.Dims == 3 {
		r.X0, r.X1 = s.lo[0], s.hi[0]
	}
	column := func(x float64) int { return int(math.Floor((x - b.at[0]) / b.side * float64(s.space.Base))) }
	return s.ix.Children(b.Cell, column(r.X0), column(r.X1))
}

func (s *sight) inner(b *box, it *ldna.Children) box {
	side := b.side / float64(s.space.Base)
	return box{it.Cell, ldna.Vec{b.at[0] + float64(it.At[0])*side, b.at[1] + float64(it.At[1])*side, b.at[2] + float64(it.At[2])*side}, side}
}

// position returns where a word of b lies.
func (s *sight) position(b *box, w ldna.Word) ldna.Vec {
	x, y, z := s.space.Offset(s.ix.Key(w), b.Depth)
	return ldna.Vec{b.at[0] + x*b.side, b.at[1] + y*b.side, b.at[2] + z*b.side}
}

// find returns where a word lies, if it is in sight.
func (s *sight) find(w ldna.Word) (at ldna.Vec, ok bool) {
	for i := range s.tiles {
		if t := &s.tiles[i]; t.Lo <= w && w < t.Hi {
			at = s.position(&t.box, w)
			return at, s.holds(at)
		}
	}
	return at, false
}

// count is the number of words of a set in the tiles.
func (s *sight) count(set *ldna.Set) (n int) {
	for i := range s.tiles {
		n += set.In(s.tiles[i].Cell)
	}
	return n
}

// cells visits the cells in sight that have words of a set and reach into r. It
// goes down until they are no wider than the given number of pixels, or are not full.
func (s *sight) cells(set *ldna.Set, r scene.Rect, width float64, visit func(b box, bounds scene.Rect)) {
	for i := range s.tiles {
		s.descend(s.tiles[i].box, set, r, width, visit)
	}
}

func (s *sight) descend(b box, set *ldna.Set, r scene.Rect, width float64, visit func(box, scene.Rect)) {
	if set.In(b.Cell) == 0 {
		return
	}
	switch bounds := s.bounds(&b); {
	case !bounds.Overlaps(r):
	case b.side <= width || !b.Full():
		visit(b, bounds)
	default:
		for it := s.children(&b, r); it.Next(); {
			s.descend(s.inner(&b, &it), set, r, width, visit)
		}
	}
}

// words visits the words of a set that are in sight and lie in r.
func (s *sight) words(set *ldna.Set, r scene.Rect, visit func(ldna.Word, ldna.Vec, scene.Point)) {
	s.cells(set, r, max(min(r.W(), r.H()), 32), func(b box, _ scene.Rect) {
		for w := set.Next(b.Lo, b.Hi); w < b.Hi; w = set.Next(w+1, b.Hi) {
			if v := s.position(&b, w); s.holds(v) && r.Has(s.screen(v)) {
				visit(w, v, s.screen(v))
			}
		}
	})
}

// place sets p to the place of a position, and reports whether that is on the map.
func (s *sight) place(p *ldna.Place, v ldna.Vec) bool {
	p.Set(s.at.Corner())
	return p.Move(v.Plus(s.cell.at, -1).Times(1 / s.cell.side))
}

// locate returns where a key lies, which may be very far out of sight.
func (s *sight) locate(k ldna.Key) ldna.Vec {
	s.scratch.Set(s.at)
	for i := range s.scratch.Cell {
		s.scratch.Cell[i] = k.Digit(i)
	}
	s.scratch.At[0], s.scratch.At[1], s.scratch.At[2] = s.space.Offset(k, s.at.Depth())
	corner := s.at.Corner()
	way, _ := corner.To(s.scratch) // in coarser cells only if it is out of sight in any case
	return s.cell.at.Plus(way, s.cell.side)
}

// boxOf returns where a cell lies, without its words.
func (s *sight) boxOf(prefix ldna.Key) box {
	return box{at: s.locate(prefix), side: s.cell.side * s.space.Side(len(prefix)/s.space.Dims-s.at.Depth())}
}

// windows turns a way across the picture, in pixels, into the camera's unit.
func (s *sight) windows(pixels scene.Point) ldna.Vec {
	switch s.space.Dims {
	case 1:
		return ldna.Vec{pixels.X / s.fit}
	case 2:
		return ldna.Vec{pixels.X / s.fit, pixels.Y / s.fit}
	}
	return s.eye.across(pixels.Times(1 / s.fit))
}
