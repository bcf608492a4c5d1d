// Package shaders holds the GLSL 4.10 programs. Positions are framebuffer pixels
// with y downward, colours are premultiplied, and every quad is an instance.
package shaders

import "embed"

// Files holds the sources: NAME.vert and NAME.frag.
//
//go:embed *.vert *.frag
var Files embed.FS
