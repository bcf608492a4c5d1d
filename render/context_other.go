//go:build !linux

package render

import (
	"image"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// HasDisplay reports whether it is worth trying to open a window.
func HasDisplay() bool { return true }

// windowlessContext borrows the context of a window that is never shown.
func windowlessContext() (release func(), err error) {
	if _, err := hiddenWindow("ldna-gl", image.Pt(16, 16)); err != nil {
		return nil, err
	}
	return glfw.Terminate, nil
}
