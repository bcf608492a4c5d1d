package render

import (
	"image"
	"slices"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/ldna-gl/ldna-gl/scene"
)

const (
	tonesUnit = 1
	// llvmpipe holds 400 bytes an instance until it has drawn it.
	flushDots = 16384
)

// A cloudPass fills one count texture for each cloud of a frame.
type cloudPass struct {
	dots                 program
	sizeAt, kernelAt     int32
	array, buffer, frame uint32
	counts               []texture
	zeros                []uint16

	theme               *scene.Theme
	tones, tonesStorage uint32
}

func (c *cloudPass) init() (err error) {
	if c.dots, err = newProgram("dot", "dot"); err != nil {
		return err
	}
	c.sizeAt, c.kernelAt = c.dots.uniform("size"), c.dots.uniform("kernel")
	c.array, c.buffer = newInstanceArray(2)
	const stride = int32(unsafe.Sizeof(scene.Dot{}))
	gl.VertexAttribIPointerWithOffset(0, 2, gl.INT, stride, unsafe.Offsetof(scene.Dot{}.X))
	gl.VertexAttribIPointerWithOffset(1, 1, gl.UNSIGNED_INT, stride, unsafe.Offsetof(scene.Dot{}.Weight))
	gl.GenFramebuffers(1, &c.frame)
	gl.GenTextures(1, &c.tones)
	gl.GenBuffers(1, &c.tonesStorage)
	return nil
}

func (c *cloudPass) texture(n int) *texture { return nthTexture(&c.counts, n) }

func (c *cloudPass) setTheme(t *scene.Theme) {
	if t == c.theme {
		return
	}
	c.theme = t
	// Blending stops at 65535, not at MaxCount. 4.1 promises a buffer texture just that long.
	tones := scene.Tones(t)
	tones = append(tones, slices.Repeat(tones[scene.MaxCount:], 1<<16-len(tones))...)
	gl.BindBuffer(gl.TEXTURE_BUFFER, c.tonesStorage)
	gl.BufferData(gl.TEXTURE_BUFFER, 4*len(tones), unsafe.Pointer(&tones[0]), gl.STATIC_DRAW)
	gl.ActiveTexture(gl.TEXTURE0 + tonesUnit)
	gl.BindTexture(gl.TEXTURE_BUFFER, c.tones)
	gl.TexBuffer(gl.TEXTURE_BUFFER, gl.RGBA8, c.tonesStorage)
	gl.ActiveTexture(gl.TEXTURE0)
}

// count copies the patches that are added up, and draws the dots of the others.
func (c *cloudPass) count(n int, cloud *scene.Cloud, size image.Point) {
	t := c.texture(n)
	t.resize(size, countFormat)
	instanced := false
	for i := range cloud.Patches {
		p := &cloud.Patches[i]
		if p.Counts != nil {
			upload(p.Area, countFormat, p.Counts, p.Stride)
			continue
		}
		// llvmpipe copies far faster than it clears.
		if need := p.Area.Dx() * p.Area.Dy(); len(c.zeros) < need {
			c.zeros = make([]uint16, need)
		}
		upload(p.Area, countFormat, c.zeros, 0)
		instanced = instanced || len(p.Dots) > 0
	}
	if instanced {
		c.drawDots(t, cloud)
	}
}

func (c *cloudPass) drawDots(t *texture, cloud *scene.Cloud) {
	gl.BindTexture(gl.TEXTURE_2D, 0)
	gl.BindFramebuffer(gl.FRAMEBUFFER, c.frame)
	gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, t.id, 0)
	gl.Viewport(0, 0, int32(t.size.X), int32(t.size.Y))
	gl.UseProgram(c.dots.id)
	gl.Uniform2f(c.dots.pixelSize, 2/float32(t.size.X), 2/float32(t.size.Y))
	gl.Uniform1i(c.sizeAt, int32(cloud.Kernel.Size))
	gl.Uniform3f(c.kernelAt, float32(cloud.Kernel.Radius), float32(cloud.Kernel.Edge), scene.DotUnit)
	gl.BindVertexArray(c.array)
	gl.BindBuffer(gl.ARRAY_BUFFER, c.buffer)
	gl.Enable(gl.BLEND)
	gl.BlendFunc(gl.ONE, gl.ONE)
	gl.Enable(gl.SCISSOR_TEST) // a dot on a seam belongs to both patches
	for i := range cloud.Patches {
		if p := &cloud.Patches[i]; len(p.Dots) > 0 {
			gl.Scissor(int32(p.Area.Min.X), int32(p.Area.Min.Y), int32(p.Area.Dx()), int32(p.Area.Dy()))
			gl.BufferData(gl.ARRAY_BUFFER, len(p.Dots)*int(unsafe.Sizeof(p.Dots[0])), unsafe.Pointer(&p.Dots[0]), gl.STREAM_DRAW)
			gl.DrawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, int32(len(p.Dots)))
			if len(p.Dots) > flushDots {
				gl.Finish()
			}
		}
	}
	gl.Disable(gl.SCISSOR_TEST)
}
