package ldna

import "bytes"

// Base is the number of digits: 26 letters and the gap.
const Base = 27

// Gap is how the digit 0, "no letter", is written.
const Gap = '_'

// A Key is a string of digits below [Base]: a word's letters, or a cell's prefix.
type Key []byte

// Digit is digit i of the key, which goes on with gaps after its end.
func (k Key) Digit(i int) byte {
	if i < len(k) {
		return k[i]
	}
	return 0
}

// Letter is the lower-case letter of a digit, or [Gap].
func Letter(digit byte) byte {
	if digit == 0 {
		return Gap
	}
	return 'a' - 1 + digit
}

func (k Key) String() string {
	s := make([]byte, len(k))
	for i, d := range k {
		s[i] = Letter(d)
	}
	return string(s)
}

// Trim drops the gaps at the end, which do not move a point.
func (k Key) Trim() Key { return bytes.TrimRight(k, "\x00") }

// Open reports whether k has no gap, so that more letters may follow.
func (k Key) Open() bool { return bytes.IndexByte(k, 0) < 0 }

// In reports whether k lies in the cell of a prefix.
func (k Key) In(prefix Key) bool {
	return bytes.Equal(k[:min(len(k), len(prefix))].Trim(), prefix.Trim())
}

// Spells reports whether k could be a word: it has letters, and none follows a gap.
func (k Key) Spells() bool {
	k = k.Trim()
	return len(k) > 0 && k.Open()
}

// Offset is the position of k inside its cell of the given depth, in sides of
// that cell. It reads five letters an axis, so it is good to 7e-8.
func (k Key) Offset(depth int) (x, y float64) {
	k = k[min(len(k), 2*depth):]
	var ix, iy int32
	for i := min(len(k), 2*len(placeValues)) - 1; i >= 0; i-- {
		if v := int32(k[i]) * placeValues[i>>1]; i&1 == 0 {
			ix += v
		} else {
			iy += v
		}
	}
	const unit = 1.0 / (Base * Base * Base * Base * Base)
	return float64(ix) * unit, float64(iy) * unit
}

var placeValues = [...]int32{Base * Base * Base * Base, Base * Base * Base, Base * Base, Base, 1}

func commonLength(a, b Key) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}
