// Package ldna is the mapping of Language DNA (Bradley, Kirton, Hancock and
// Carpendale, Digital Humanities Quarterly 10.4, 2016) and an index on it.
//
// With an [Alphabet] of B-1 symbols a word is a fraction in base B, with 0 for
// "no letter". For a = 1 ... z = 26:
//
//	f(w) = Σ g(wᵢ)·27⁻ⁱ
//
// In n dimensions the letters are dealt out to the axes in turn. In two, the
// first pair of letters picks one of B×B cells, the second pair a cell inside
// that, and so on; a word lies on the first corner of its last cell. To show
// only some of the axes, a [Mapping] drops the letters of the others.
//
// A cell is therefore a prefix, and its words are one range of the sorted list.
// An [Index] is that list, and a [Set] any part of it. No floating-point number
// can hold a long word's position, so a [Place] is a cell, which is exact, and a
// small offset in it.
package ldna
