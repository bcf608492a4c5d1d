package render

import (
	"fmt"
	"strings"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// Info describes the OpenGL driver.
type Info struct {
	Renderer, Vendor, Version string
	// MaxSize is the longest side of a picture, in pixels.
	MaxSize int
	// Software is set if the CPU does the drawing.
	Software bool
}

func readInfo() Info {
	text := func(name uint32) string { return gl.GoStr(gl.GetString(name)) }
	var texture int32
	var viewport [2]int32
	gl.GetIntegerv(gl.MAX_TEXTURE_SIZE, &texture)
	gl.GetIntegerv(gl.MAX_VIEWPORT_DIMS, &viewport[0])
	info := Info{
		Renderer: text(gl.RENDERER), Vendor: text(gl.VENDOR), Version: text(gl.VERSION),
		MaxSize: int(min(texture, viewport[0], viewport[1])),
	}
	for _, name := range []string{"llvmpipe", "softpipe", "SwiftShader", "Software"} {
		info.Software = info.Software || strings.Contains(info.Renderer, name)
	}
	return info
}

// Instances is the value for [scene.Frame].Instances. Either way the picture is
// the same, but a software rasteriser takes a hundred times as long over an
// instance as the cloud does over adding it up.
func (i Info) Instances() int {
	if i.Software {
		return 64
	}
	return 16384
}

func noOpenGL(detail string) error {
	return fmt.Errorf("this machine has no OpenGL 4.1 (%s); install or update the graphics driver, or run `ldna-gl doctor`", detail)
}
