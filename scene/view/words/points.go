package words

import (
	"math"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
)

// Level of detail moves a word by at most this many pixels: the first where
// there is white space to see it against, the second where all is covered.
const (
	tolerance        = 1.0 / 3
	crowdedTolerance = 1.4
)

// points is the map as a cloud of words.
type points struct {
	ix        *ldna.Index
	sight     *sight
	everyWord bool
	cloud     scene.Cloud
}

// dotRadius, in points, is small while the words make a texture, and grows as they part.
func dotRadius(spacing float64) float64 {
	return 1.6 + 2.4*scene.Smooth(math.Log(1.5), math.Log(400), math.Log(spacing))
}

func (p *points) draw(f *scene.Frame) {
	instances := f.Instances
	if p.everyWord {
		instances = math.MaxInt
	}
	p.cloud.Fill(p.sight.area.Pixels(), dotRadius(p.sight.spacing)*f.Scale, instances, p)
	f.Cloud(&p.cloud)
}

// AddDots makes points a [scene.DotSource].
func (p *points) AddDots(patch *scene.Patch) {
	reach := patch.Reach()
	for _, t := range p.sight.tiles {
		p.add(patch, reach, t.square)
	}
}

func (p *points) add(patch *scene.Patch, reach scene.Rect, s square) {
	small := s.Depth > 0 && s.side <= tolerance*ldna.ClumpBins
	switch {
	case !s.rect().Overlaps(reach):
	case !s.Full() || small && p.everyWord:
		p.addWords(patch, s)
	case small:
		addClumps(patch, reach, s)
	default:
		for it := s.children(p.ix, reach); it.Next(); {
			p.add(patch, reach, s.inner(&it))
		}
	}
}

// subpixel rounds a position that may be negative, but not by much.
func subpixel(pixels float64) int32 {
	const bias = 1 << 24
	return int32(pixels*scene.Subpixels+(bias+0.5)) - bias
}

func (p *points) addWords(patch *scene.Patch, s square) {
	var heap scene.Dot
	for w := s.Lo; w < s.Hi; w++ {
		at := s.position(p.ix.Key(w))
		x, y := subpixel(at.X), subpixel(at.Y)
		if x != heap.X || y != heap.Y || p.everyWord {
			if heap.Weight > 0 {
				patch.Add(heap.X, heap.Y, heap.Weight)
			}
			heap = scene.Dot{X: x, Y: y}
		}
		heap.Weight++
	}
	if heap.Weight > 0 {
		patch.Add(heap.X, heap.Y, heap.Weight)
	}
}

func addClumps(patch *scene.Patch, reach scene.Rect, s square) {
	clumps := s.Clumps(tolerance/s.side, crowdedTolerance/s.side)
	clumps = ldna.Columns(clumps, (reach.X0-s.x)/s.side, (reach.X1-s.x)/s.side)
	// Fixed point, with 32 bits below a subpixel.
	const one = 1 << 32
	step := int64(s.side * scene.Subpixels / ldna.ClumpUnits * one)
	x0, y0 := int64((s.x*scene.Subpixels+0.5)*one), int64((s.y*scene.Subpixels+0.5)*one)
	for _, c := range clumps {
		patch.Add(int32((x0+int64(c.X)*step)>>32), int32((y0+int64(c.Y)*step)>>32), c.Words)
	}
}
