package text

import "github.com/go-text/typesetting/font"

// Latin text needs nothing of a shaper but advances and kerning. These are asked
// of it once and kept, so that a label never seen before costs no allocation.

const (
	latinEnd     = 0x250
	symbolsStart = 0x2010
	symbolsEnd   = 0x2194
	asciiEnd     = 0x80
)

type simpleMetrics struct {
	glyphs    [latinEnd + symbolsEnd - symbolsStart]simpleGlyph
	asciiKern [asciiEnd][asciiEnd]kern
	otherKern map[[2]rune]kern
}

type simpleGlyph struct {
	id      font.GID
	advance float32
	known   bool
}

type kern struct {
	by    float32
	known bool
}

// simpleSlot returns where r is kept, or -1 if it needs shaping.
func simpleSlot(r rune) int {
	switch {
	case ' ' <= r && r < 0x7f, 0xa0 <= r && r < latinEnd && r != '\u00ad':
		return int(r)
	case symbolsStart <= r && r <= '…', r == '‹', r == '›', '←' <= r && r < symbolsEnd:
		return int(latinEnd + r - symbolsStart)
	}
	return -1
}

// simpleLine measures s, and appends its glyphs to out if that is set. It gives
// up at the first character that needs shaping.
func (w *weight) simpleLine(s string, out *[]Glyph) (width float64, ok bool) {
	var last rune
	for _, r := range s {
		slot := simpleSlot(r)
		if slot < 0 {
			return 0, false
		}
		g := &w.simple.glyphs[slot]
		if !g.known {
			g.id, _ = w.face.NominalGlyph(r)
			g.advance, g.known = w.face.HorizontalAdvance(g.id)/float32(w.face.Upem()), true
		}
		if g.id == 0 {
			return 0, false
		}
		if last != 0 {
			width += float64(w.kerning(last, r))
		}
		if out != nil {
			*out = append(*out, Glyph{Face: w.face, ID: g.id, X: width})
		}
		width, last = width+float64(g.advance), r
	}
	return width, true
}

func (w *weight) kerning(a, b rune) float32 {
	m := &w.simple
	if a < asciiEnd && b < asciiEnd {
		k := &m.asciiKern[a][b]
		if !k.known {
			*k = w.askKerning(a, b)
		}
		return k.by
	}
	k := m.otherKern[[2]rune{a, b}]
	if !k.known {
		if m.otherKern == nil {
			m.otherKern = map[[2]rune]kern{}
		}
		k = w.askKerning(a, b)
		m.otherKern[[2]rune{a, b}] = k
	}
	return k.by
}

func (w *weight) askKerning(a, b rune) kern {
	apart := w.simple.glyphs[simpleSlot(a)].advance + w.simple.glyphs[simpleSlot(b)].advance
	return kern{float32(w.shaper.latinPair(a, b)) - apart, true}
}
