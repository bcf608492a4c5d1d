package render

import (
	"cmp"
	"fmt"
	"image"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/ldna-gl/ldna-gl/scene"
)

// An Offscreen draws frames without a window. On Linux it needs no display.
type Offscreen struct {
	renderer    *renderer
	release     func()
	framebuffer uint32
	target      texture
}

// llvmpipe has a faster rasteriser for this order of channels.
var targetFormat = pixelFormat{gl.RGBA, gl.BGRA, gl.UNSIGNED_BYTE}

// NewOffscreen makes a context on the calling thread.
func NewOffscreen() (*Offscreen, error) {
	release, err := windowlessContext()
	if err != nil {
		return nil, err
	}
	r, err := newRenderer()
	if err != nil {
		release()
		return nil, err
	}
	o := &Offscreen{renderer: r, release: release, target: newTexture()}
	gl.GenFramebuffers(1, &o.framebuffer)
	return o, nil
}

// Release ends the context, and with it every GL object.
func (o *Offscreen) Release() { o.release() }

// Info describes the driver.
func (o *Offscreen) Info() Info { return o.renderer.info }

func (o *Offscreen) resize(size image.Point) error {
	if limit := o.Info().MaxSize; max(size.X, size.Y) > limit {
		return fmt.Errorf("a picture of %dx%d is too large; this driver draws up to %d pixels a side", size.X, size.Y, limit)
	}
	if o.target.size != size {
		o.target.resize(size, targetFormat)
		gl.BindFramebuffer(gl.FRAMEBUFFER, o.framebuffer)
		gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, o.target.id, 0)
	}
	return nil
}

// Prepare does ahead of time what would slow the first frame like f. It overwrites f's marks.
func (o *Offscreen) Prepare(f *scene.Frame) error {
	if err := o.resize(f.Size); err != nil {
		return err
	}
	return cmp.Or(o.renderer.rehearse(f, o.framebuffer), glError())
}

// Draw draws f and waits until it is finished.
func (o *Offscreen) Draw(f *scene.Frame) error {
	if err := o.resize(f.Size); err != nil {
		return err
	}
	err := o.renderer.draw(f, o.framebuffer)
	gl.Finish()
	return cmp.Or(err, glError())
}

// Picture returns the frame drawn last.
func (o *Offscreen) Picture() *image.RGBA {
	size := o.target.size
	img := image.NewRGBA(image.Rectangle{Max: size})
	gl.ReadPixels(0, 0, int32(size.X), int32(size.Y), gl.RGBA, gl.UNSIGNED_BYTE, unsafe.Pointer(&img.Pix[0]))
	spare := make([]byte, img.Stride)
	for y := range size.Y / 2 { // GL's first row is the bottom one
		top, bottom := img.Pix[y*img.Stride:][:img.Stride], img.Pix[(size.Y-1-y)*img.Stride:][:img.Stride]
		copy(spare, top)
		copy(top, bottom)
		copy(bottom, spare)
	}
	for i := 3; i < len(img.Pix); i += 4 { // rounding in the blend can leave 254
		img.Pix[i] = 255
	}
	return img
}
