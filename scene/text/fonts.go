// Package text lays out one line of Unicode text: shaped, in visual order, and
// with a font of the system for each character that the embedded font lacks.
// Lengths are in ems, so one layout serves every size.
package text

import (
	"bytes"
	"fmt"
	"sync"

	"github.com/go-fonts/dejavu/dejavusans"
	"github.com/go-fonts/dejavu/dejavusansbold"
	"github.com/go-text/typesetting/font"
)

// Embedded names the font that is built into the program.
const Embedded = "DejaVu Sans"

// A Glyph is one shape of a line. X and Y are from the start of the baseline, y downward.
type Glyph struct {
	Face *font.Face
	ID   font.GID
	X, Y float64
}

// Fonts lays out text. It serves one goroutine.
type Fonts struct {
	regular, bold *weight
}

// A weight is one of the embedded faces, and what has been learnt about it.
type weight struct {
	face   *font.Face
	shaper shaper
	simple simpleMetrics
	lines  map[string]line
}

var embedded = sync.OnceValues(func() (fonts [2]*font.Font, err error) {
	for i, ttf := range [][]byte{dejavusans.TTF, dejavusansbold.TTF} {
		face, err := font.ParseTTF(bytes.NewReader(ttf))
		if err != nil {
			return fonts, fmt.Errorf("embedded font: %w", err)
		}
		fonts[i] = face.Font
	}
	return fonts, nil
})

// NewFonts loads the embedded font. Those of the system are read when first needed.
func NewFonts() (*Fonts, error) {
	fonts, err := embedded()
	if err != nil {
		return nil, err
	}
	newWeight := func(f *font.Font) *weight {
		face := font.NewFace(f)
		return &weight{face: face, shaper: shaper{fallback: fallback{face, map[*font.Face]*font.Face{}}}, lines: map[string]line{}}
	}
	return &Fonts{newWeight(fonts[0]), newWeight(fonts[1])}, nil
}

func (f *Fonts) weight(bold bool) *weight {
	if bold {
		return f.bold
	}
	return f.regular
}

// Width is the advance of a line.
func (f *Fonts) Width(s string, bold bool) float64 {
	w := f.weight(bold)
	if width, ok := w.simpleLine(s, nil); ok {
		return width
	}
	return w.shaped(s).width
}

// Layout appends the glyphs of a line to dst, from left to right.
func (f *Fonts) Layout(dst []Glyph, s string, bold bool) []Glyph {
	w, start := f.weight(bold), len(dst)
	if _, ok := w.simpleLine(s, &dst); ok {
		return dst
	}
	return append(dst[:start], w.shaped(s).glyphs...)
}
