package render

import (
	"image"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/ldna-gl/ldna-gl/scene"
)

type shader uint8

const (
	fillShader shader = iota
	spriteShader
	toneShader
	gridShader // the sprite shader, without blending
)

// A quad is one instance of quad.vert.
type quad struct {
	rect, source [4]float32
	color        scene.Color
}

// A batch is a run of quads that one call draws.
type batch struct {
	shader       shader
	texture      uint32
	first, count int
}

// A quadList is all that a frame draws on its target, in order.
type quadList struct {
	programs      [4]program
	array, buffer uint32
	quads         []quad
	batches       []batch
}

func (l *quadList) init() error {
	for i, name := range []string{fillShader: "fill", spriteShader: "sprite", toneShader: "tone"} {
		var err error
		if l.programs[i], err = newProgram("quad", name); err != nil {
			return err
		}
	}
	l.programs[gridShader] = l.programs[spriteShader]
	gl.UseProgram(l.programs[toneShader].id)
	gl.Uniform1i(l.programs[toneShader].uniform("tones"), tonesUnit)
	l.array, l.buffer = newInstanceArray(3)
	return nil
}

// newInstanceArray leaves the array and its buffer bound.
func newInstanceArray(attributes uint32) (array, buffer uint32) {
	gl.GenVertexArrays(1, &array)
	gl.GenBuffers(1, &buffer)
	gl.BindVertexArray(array)
	gl.BindBuffer(gl.ARRAY_BUFFER, buffer)
	for i := range attributes {
		gl.EnableVertexAttribArray(i)
		gl.VertexAttribDivisor(i, 1)
	}
	return array, buffer
}

func (l *quadList) reset() { l.quads, l.batches = l.quads[:0], l.batches[:0] }

// use sets how the quads that follow are drawn.
func (l *quadList) use(s shader, texture uint32) {
	if n := len(l.batches); n == 0 || l.batches[n-1].shader != s || l.batches[n-1].texture != texture {
		l.batches = append(l.batches, batch{s, texture, len(l.quads), 0})
	}
}

func (l *quadList) add(r, source, clip image.Rectangle, c scene.Color) {
	l.addExact(scene.RectOf(r), scene.RectOf(source), clip, c)
}

// addExact clips here and not with the scissor, which would break up the batches.
func (l *quadList) addExact(r, source scene.Rect, clip image.Rectangle, c scene.Color) {
	shown := r.Intersect(scene.RectOf(clip))
	if shown.Empty() {
		return
	}
	u := func(x float64) float32 { return float32(source.X0 + (x-r.X0)/r.W()*source.W()) }
	v := func(y float64) float32 { return float32(source.Y0 + (y-r.Y0)/r.H()*source.H()) }
	l.quads = append(l.quads, quad{
		rect:   [4]float32{float32(shown.X0), float32(shown.Y0), float32(shown.X1), float32(shown.Y1)},
		source: [4]float32{u(shown.X0), v(shown.Y0), u(shown.X1), v(shown.Y1)},
		color:  premultiplied(c, 255),
	})
	l.batches[len(l.batches)-1].count++
}

func premultiplied(c scene.Color, coverage uint8) scene.Color {
	a := scale8(c.A, coverage)
	return scene.Color{R: scale8(c.R, a), G: scale8(c.G, a), B: scale8(c.B, a), A: a}
}

func scale8(v, by uint8) uint8 { return uint8((uint32(v)*uint32(by) + 127) / 255) }

func (l *quadList) draw(size image.Point) {
	if len(l.quads) == 0 {
		return
	}
	const stride = unsafe.Sizeof(quad{})
	gl.BindVertexArray(l.array)
	gl.BindBuffer(gl.ARRAY_BUFFER, l.buffer)
	gl.BufferData(gl.ARRAY_BUFFER, len(l.quads)*int(stride), unsafe.Pointer(&l.quads[0]), gl.STREAM_DRAW)
	for _, p := range l.programs[:gridShader] {
		gl.ProgramUniform2f(p.id, p.pixelSize, 2/float32(size.X), -2/float32(size.Y))
	}
	gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	for _, b := range l.batches {
		if b.count == 0 {
			continue
		}
		if b.shader == gridShader {
			gl.Disable(gl.BLEND)
		} else {
			gl.Enable(gl.BLEND)
		}
		gl.UseProgram(l.programs[b.shader].id)
		if b.texture != 0 {
			gl.BindTexture(gl.TEXTURE_2D, b.texture)
		}
		// 4.1 has no base instance, so each batch moves the pointers.
		at := uintptr(b.first) * stride
		gl.VertexAttribPointerWithOffset(0, 4, gl.FLOAT, false, int32(stride), at+unsafe.Offsetof(quad{}.rect))
		gl.VertexAttribPointerWithOffset(1, 4, gl.FLOAT, false, int32(stride), at+unsafe.Offsetof(quad{}.source))
		gl.VertexAttribPointerWithOffset(2, 4, gl.UNSIGNED_BYTE, true, int32(stride), at+unsafe.Offsetof(quad{}.color))
		gl.DrawArraysInstanced(gl.TRIANGLES, 0, 6, int32(b.count))
	}
}
