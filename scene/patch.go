package scene

import (
	"encoding/binary"
	"image"
	"slices"
)

// A Dot is one instance: a position in [Subpixels] of the frame, and a weight.
type Dot struct {
	X, Y   int32
	Weight uint32
}

// A Patch is one strip of a [Cloud]. It has either Dots or Counts.
type Patch struct {
	Area image.Rectangle
	Dots []Dot
	// Counts holds little-endian 16-bit counts from the top left of Area,
	// with Stride counts from one row to the next.
	Counts []byte
	Stride int

	kernel *Kernel
	limit  int // of Dots, before they are added up
	// Dots count from these subpixel positions, for that many more.
	left, top     int32
	width, height uint32
	margin        int    // pixels around Area in canvas, so that no stamp needs clipping
	canvas        []byte // all zero unless Counts is set
	tiles         []uint16

	_ [64]byte // keeps two goroutines off one cache line
}

const (
	stampBatch = 256
	// A heavier dot is added in parts, as weight times coverage must fit 15 bits.
	heaviest = MaxCount / DotUnit
)

func (p *Patch) reset(area image.Rectangle, k *Kernel, instances int) {
	p.Area, p.kernel, p.limit, p.Dots, p.Counts = area, k, instances, p.Dots[:0], nil
	p.left = int32(area.Min.X-k.Size+1)*Subpixels + k.lead()
	p.top = int32(area.Min.Y-k.Size+1)*Subpixels + k.lead()
	p.width, p.height = uint32(area.Dx()+k.Size-1)*Subpixels, uint32(area.Dy()+k.Size-1)*Subpixels
}

// Reach is where the centre of a dot must lie to touch the patch.
func (p *Patch) Reach() Rect { return RectOf(p.Area).Inset(-p.kernel.Radius) }

// Add adds a dot, unless it is out of reach. X and y are in [Subpixels].
func (p *Patch) Add(x, y int32, weight uint32) {
	if uint32(x-p.left) < p.width && uint32(y-p.top) < p.height {
		if p.Dots = append(p.Dots, Dot{x, y, weight}); len(p.Dots) > p.limit {
			p.stampDots()
		}
	}
}

func (p *Patch) stampDots() {
	if p.Counts == nil {
		p.margin = p.kernel.words * lanes
		p.Stride = patchWidth + 2*p.margin
		size := 2 * p.Stride * (p.Area.Dy() + 2*p.margin)
		p.canvas = slices.Grow(p.canvas[:0], size)[:size]
		clear(p.canvas)
		p.Counts, p.limit = p.canvas[2*(p.margin*p.Stride+p.margin):], stampBatch
	}
	k, pitch := p.kernel, 2*p.Stride
	canvas := p.canvas[(p.margin-k.Size+1)*(pitch+2):]
	for _, d := range p.Dots {
		x, y := uint32(d.X-p.left), uint32(d.Y-p.top)
		counts := canvas[int(y/Subpixels)*pitch+2*int(x/Subpixels):]
		phase := int(y%Subpixels*Subpixels + x%Subpixels)
		if k.Size == lanes && d.Weight <= heaviest {
			// The dots of a crowded picture, unrolled.
			const pitch = 2 * (patchWidth + 2*lanes)
			stamp, counts, weight := (*[lanes]uint64)(k.stamps[phase*lanes:]), (*[3*pitch + 8]byte)(counts), uint64(d.Weight)
			addFour(counts[:], stamp[0]*weight)
			addFour(counts[pitch:], stamp[1]*weight)
			addFour(counts[2*pitch:], stamp[2]*weight)
			addFour(counts[3*pitch:], stamp[3]*weight)
			continue
		}
		for rest := min(d.Weight, MaxCount); rest > 0; rest -= min(rest, heaviest) {
			addStamp(counts, pitch, k.stamps[phase*k.Size*k.words:][:k.Size*k.words], k.words, uint64(min(rest, heaviest)))
		}
	}
	p.Dots = p.Dots[:0]
}

func addStamp(counts []byte, pitch int, stamp []uint64, words int, weight uint64) {
	for word := range words {
		for i, at := word, 8*word; i < len(stamp); i, at = i+words, at+pitch {
			addFour(counts[at:at+8], stamp[i]*weight)
		}
	}
}

// addFour adds four counts at once, each stopping at MaxCount.
func addFour(counts []byte, four uint64) {
	const high = 0x8000_8000_8000_8000
	sum := binary.LittleEndian.Uint64(counts) + four
	over := sum & high
	binary.LittleEndian.PutUint64(counts, (sum|(over-over>>15))&^high)
}

// finish notes which tiles have ink: one bit each, one word a row of tiles.
func (p *Patch) finish() {
	rows := (p.Area.Dy() + tileSize - 1) / tileSize
	p.tiles = slices.Grow(p.tiles[:0], rows)[:rows]
	clear(p.tiles)
	if p.Counts == nil {
		p.tilesOfDots()
		return
	}
	p.stampDots()
	columns := (p.Area.Dx() + tileSize - 1) / tileSize
	for row := range rows {
		var ink [patchWidth / tileSize]uint64
		for y := row * tileSize; y < min((row+1)*tileSize, p.Area.Dy()); y++ {
			line := (*[2 * patchWidth]byte)(p.Counts[2*y*p.Stride:])
			for t := range ink {
				ink[t] |= binary.LittleEndian.Uint64(line[16*t:]) | binary.LittleEndian.Uint64(line[16*t+8:])
			}
		}
		for t, v := range ink[:columns] {
			if v != 0 {
				p.tiles[row] |= 1 << t
			}
		}
	}
}

func (p *Patch) tilesOfDots() {
	size := p.kernel.Size
	for _, d := range p.Dots {
		lastX, lastY := int(d.X-p.left)/Subpixels, int(d.Y-p.top)/Subpixels
		x0, x1 := max(lastX-size+1, 0)/tileSize, min(lastX, p.Area.Dx()-1)/tileSize
		for row := max(lastY-size+1, 0) / tileSize; row <= min(lastY, p.Area.Dy()-1)/tileSize; row++ {
			p.tiles[row] |= uint16(2<<x1 - 1<<x0)
		}
	}
}
