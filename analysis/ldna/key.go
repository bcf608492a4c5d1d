package ldna

import (
	"math"
	"slices"
)

// A Digit is a symbol's position in its alphabet, from 1. Zero is the gap, "no letter".
type Digit = uint16

// A Key is a string of digits: a word's letters, or a cell's prefix.
type Key []Digit

// Digit is digit i of the key, which goes on with gaps after its end.
func (k Key) Digit(i int) Digit {
	if i < len(k) {
		return k[i]
	}
	return 0
}

// Trim drops the gaps at the end, which do not move a point.
func (k Key) Trim() Key {
	for len(k) > 0 && k[len(k)-1] == 0 {
		k = k[:len(k)-1]
	}
	return k
}

// Open reports whether k has no gap, so that more letters may follow.
func (k Key) Open() bool { return !slices.Contains(k, 0) }

// In reports whether k lies in the cell of a prefix.
func (k Key) In(prefix Key) bool {
	return slices.Equal(k[:min(len(k), len(prefix))].Trim(), prefix.Trim())
}

// Spells reports whether k could be a word: it has letters, and none follows a gap.
func (k Key) Spells() bool {
	k = k.Trim()
	return len(k) > 0 && k.Open()
}

// sameKey is what [sharedDigits] gives for two keys on one point.
const sameKey = math.MaxInt

// sharedDigits is the position of the first digit in which two keys differ.
func sharedDigits(a, b Key) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	for ; n < max(len(a), len(b)); n++ {
		if a.Digit(n) != b.Digit(n) {
			return n
		}
	}
	return sameKey
}
