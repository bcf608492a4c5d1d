// Package ldna is the mapping of Language DNA (Bradley, Kirton, Hancock and
// Carpendale, Digital Humanities Quarterly 10.4, 2016) and an index on it.
//
// A word is a fraction in base 27, with a = 1 ... z = 26 and 0 for "no letter":
//
//	f(w) = Σ g(wᵢ)·27⁻ⁱ
//
// In n dimensions the letters are dealt out to the axes in turn. In two, the
// first pair of letters picks one of 27×27 cells, the second pair a cell inside
// that, and so on; a word lies on the top left corner of its last cell.
//
// A cell is therefore a prefix, and its words are one range of the sorted list.
// An [Index] is that list. No floating-point number can hold a long word's
// position, so a [Place] is a cell, which is exact, and a small offset in it.
package ldna
