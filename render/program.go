package render

import (
	"fmt"
	"strings"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/ldna-gl/ldna-gl/shaders"
)

// A program is a linked pair of shaders. Every vertex shader has the uniform pixelSize.
type program struct {
	id        uint32
	pixelSize int32
}

func newProgram(vertex, fragment string) (program, error) {
	p := program{id: gl.CreateProgram()}
	for _, stage := range []struct {
		kind uint32
		file string
	}{{gl.VERTEX_SHADER, vertex + ".vert"}, {gl.FRAGMENT_SHADER, fragment + ".frag"}} {
		source, err := shaders.Files.ReadFile(stage.file)
		if err != nil {
			return p, err
		}
		shader := gl.CreateShader(stage.kind)
		text, free := gl.Strs(string(source) + "\x00")
		gl.ShaderSource(shader, 1, text, nil)
		free()
		gl.CompileShader(shader)
		gl.AttachShader(p.id, shader)
		gl.DeleteShader(shader) // it lives as long as the program
		if log, ok := outcome(shader, gl.COMPILE_STATUS, gl.GetShaderiv, gl.GetShaderInfoLog); !ok {
			return p, fmt.Errorf("the graphics driver refuses shader %s: %s", stage.file, log)
		}
	}
	gl.LinkProgram(p.id)
	if log, ok := outcome(p.id, gl.LINK_STATUS, gl.GetProgramiv, gl.GetProgramInfoLog); !ok {
		return p, fmt.Errorf("the graphics driver cannot link shader %s: %s", fragment, log)
	}
	p.pixelSize = p.uniform("pixelSize")
	return p, nil
}

func outcome(id, status uint32, get func(uint32, uint32, *int32), getLog func(uint32, int32, *int32, *uint8)) (log string, ok bool) {
	var value int32
	if get(id, status, &value); value == gl.TRUE {
		return "", true
	}
	buf := make([]byte, 512)
	getLog(id, int32(len(buf)), &value, &buf[0])
	return strings.Join(strings.Fields(string(buf[:value])), " "), false
}

func (p program) uniform(name string) int32 {
	return gl.GetUniformLocation(p.id, &append([]byte(name), 0)[0])
}
