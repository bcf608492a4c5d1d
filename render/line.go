package render

import (
	"hash/maphash"
	"image"
	"math"
	"slices"

	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/text"
)

// addText draws a line on whole pixels, so that it is crisp and one sprite serves wherever it goes.
func (r *renderer) addText(fonts *text.Fonts, m *scene.Mark, clip image.Rectangle) {
	a := &r.atlas
	key := spriteKey{text: maphash.String(a.seed, m.Text), size: float32(m.Font.Size), bold: m.Font.Bold, color: m.Color, border: m.Border}
	key.color.A = 255 // fading is the quad's job
	s, ok := a.sprites[key]
	if !ok {
		bounds := a.lines.cover(fonts, m)
		a.lines.paint(a.canvas(bounds.Size()), bounds.Size(), key.color, m)
		s = a.store(key, bounds)
	}
	at := m.Rect.Pixels().Min.Add(s.offset)
	r.quads.use(spriteShader, a.id)
	r.quads.add(image.Rectangle{Min: at, Max: at.Add(s.source.Size())}, s.source, clip, m.Color)
}

// A linePainter puts lines together from glyph masks.
type linePainter struct {
	masks    maskCache
	glyphs   []text.Glyph
	placed   []mask
	coverage []byte
	sums     []uint16
}

func haloWidth(m *scene.Mark) int {
	if m.Border.A == 0 {
		return 0
	}
	return min(max(1, int(m.Font.Size/6)), 7)
}

// cover fills p.coverage, and returns where it lies from the start of the baseline.
func (p *linePainter) cover(fonts *text.Fonts, m *scene.Mark) image.Rectangle {
	p.glyphs, p.placed = fonts.Layout(p.glyphs[:0], m.Text, m.Font.Bold), p.placed[:0]
	var bounds image.Rectangle
	for _, g := range p.glyphs {
		x := int(math.Round(g.X * m.Font.Size * maskPhases))
		phase := x & (maskPhases - 1)
		k := p.masks.get(g, m.Font.Size, phase)
		k.bounds = k.bounds.Add(image.Pt((x-phase)/maskPhases, int(math.Round(g.Y*m.Font.Size))))
		p.placed, bounds = append(p.placed, k), bounds.Union(k.bounds)
	}
	if !bounds.Empty() {
		bounds = bounds.Inset(-haloWidth(m))
	}
	p.coverage = slices.Grow(p.coverage[:0], bounds.Dx()*bounds.Dy())[:bounds.Dx()*bounds.Dy()]
	clear(p.coverage)
	for _, k := range p.placed {
		at, w := k.bounds.Min.Sub(bounds.Min), k.bounds.Dx()
		for y := range k.bounds.Dy() {
			row := p.coverage[(at.Y+y)*bounds.Dx()+at.X:][:w]
			for x, v := range k.pixels[y*w:][:w] {
				row[x] += min(v, 255-row[x])
			}
		}
	}
	return bounds
}

// thicker makes up for light text on a dark ground, which blending in sRGB thins.
var thicker = func() (curve [256]uint8) {
	for i := range curve {
		curve[i] = uint8(255*math.Pow(float64(i)/255, 0.8) + 0.5)
	}
	return curve
}()

func (p *linePainter) paint(pixels []scene.Color, size image.Point, ink scene.Color, m *scene.Mark) {
	if width := haloWidth(m); width > 0 {
		p.paintHalo(pixels, size, width, m.Border)
	}
	light := ink.IsLight()
	for i, v := range p.coverage {
		if v == 0 {
			continue
		}
		if light {
			v = thicker[v]
		}
		pixels[i] = over(premultiplied(ink, v), pixels[i])
	}
}

// paintHalo blurs the coverage with a box, by running sums, and strengthens the result.
func (p *linePainter) paintHalo(pixels []scene.Color, size image.Point, width int, c scene.Color) {
	w := size.X
	p.sums = slices.Grow(p.sums[:0], w)[:w]
	clear(p.sums)
	gain := 6 << 16 / ((2*width + 1) * (2*width + 1))
	// The outer rows and columns are blank, so the sums start at zero.
	for y := range size.Y {
		if y+width < size.Y {
			for x, v := range p.coverage[(y+width)*w:][:w] {
				p.sums[x] += uint16(v)
			}
		}
		sum := 0
		for x := range w {
			if x+width < w {
				sum += int(p.sums[x+width])
			}
			pixels[y*w+x] = premultiplied(c, uint8(min(sum*gain>>16, 255)))
			if x >= width {
				sum -= int(p.sums[x-width])
			}
		}
		if y >= width {
			for x, v := range p.coverage[(y-width)*w:][:w] {
				p.sums[x] -= uint16(v)
			}
		}
	}
}
