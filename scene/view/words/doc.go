// Package words is the two-dimensional Language DNA map.
//
// The camera is a cell and an offset in it, and is rebased as it crosses cells,
// so every position that reaches a frame is a small number of pixels however
// deep the zoom. Each frame starts from the few cells that cover the window
// (tiles) and descends only where words are both in sight and far enough apart
// to be told from each other.
package words
