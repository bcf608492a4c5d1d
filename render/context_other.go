//go:build !linux

package render

import (
	"image"

	"github.com/go-gl/glfw/v3.3/glfw"
)

func hasDisplay() bool { return true }

// windowlessContext borrows the context of a window that is never shown.
func windowlessContext() (release func(), err error) {
	if _, err := hiddenWindow("ldna-gl", image.Pt(16, 16)); err != nil {
		return nil, err
	}
	return glfw.Terminate, nil
}
