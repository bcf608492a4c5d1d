package ldna

import "sort"

// A Cell is a square of the map: the words Lo up to Hi, which share Depth letter pairs.
type Cell struct {
	Lo, Hi Word
	Depth  int
	node   *node
}

// fullCell is the number of words above which a cell keeps summaries. Fewer
// are read faster than they are looked up.
const fullCell = 96

// A node holds the summaries of a full cell.
type node struct {
	children []child
	sheets   [len(sheetBins)]sheet
	leaders  []Word
}

type child struct {
	lo, best Word
	x, y     uint8
	node     *node
}

// Len is the number of words in the cell.
func (c Cell) Len() int { return int(c.Hi - c.Lo) }

// Full reports whether the cell has too many words to take one by one.
// Only a full cell has [Cell.Clumps] and [Cell.Leaders].
func (c Cell) Full() bool { return c.node != nil }

func (c Cell) child(i int) Cell {
	inner := c.part(c.node.children, i)
	inner.node = c.node.children[i].node
	return inner
}

// part returns the words of kids[i], where kids are all the children of c.
func (c Cell) part(kids []child, i int) Cell {
	hi := c.Hi
	if i+1 < len(kids) {
		hi = kids[i+1].lo
	}
	return Cell{Lo: kids[i].lo, Hi: hi, Depth: c.Depth + 1}
}

// seek returns the position of the first child at or after (x, y).
func (n *node) seek(x, y uint8) int {
	return sort.Search(len(n.children), func(i int) bool {
		c := &n.children[i]
		return c.x > x || c.x == x && c.y >= y
	})
}

// Find returns the cell of a prefix of whole pairs.
func (ix *Index) Find(prefix Key) Cell {
	c, depth := ix.root, len(prefix)/2
	for c.node != nil && c.Depth < depth {
		x, y := prefix[2*c.Depth], prefix[2*c.Depth+1]
		i := c.node.seek(x, y)
		if kids := c.node.children; i == len(kids) || kids[i].x != x || kids[i].y != y {
			return Cell{Depth: depth}
		}
		c = c.child(i)
	}
	if c.Depth < depth {
		c.Lo, c.Hi = ix.narrow(c.Lo, c.Hi, prefix.Trim(), len(prefix))
		c.Depth = depth
	}
	return c
}

// Children steps through the inner cells that hold words, column by column.
type Children struct {
	X, Y int // the digits of Cell
	Cell Cell

	ix     *Index
	parent Cell
	next   int // a position among the children of a full cell, else a word
	lastX  int
}

// Children returns the inner cells of c in the columns firstX to lastX.
func (ix *Index) Children(c Cell, firstX, lastX int) Children {
	it := Children{ix: ix, parent: c, next: int(c.Lo), lastX: lastX}
	if c.node != nil {
		it.next = c.node.seek(uint8(min(max(firstX, 0), Base)), 0)
		return it
	}
	for it.next < int(c.Hi) && int(ix.Key(Word(it.next)).Digit(2*c.Depth)) < firstX {
		it.next++
	}
	return it
}

// Next moves to the next cell and reports whether there is one.
func (it *Children) Next() bool {
	p := &it.parent
	if p.node != nil {
		if it.next == len(p.node.children) {
			return false
		}
		kid := &p.node.children[it.next]
		it.X, it.Y, it.Cell = int(kid.x), int(kid.y), p.child(it.next)
		it.next++
		return it.X <= it.lastX
	}
	lo := Word(it.next)
	if lo == p.Hi {
		return false
	}
	x, y, hi := it.ix.run(lo, p.Hi, p.Depth)
	it.X, it.Y, it.Cell, it.next = int(x), int(y), Cell{Lo: lo, Hi: hi, Depth: p.Depth + 1}, int(hi)
	return it.X <= it.lastX
}

func (ix *Index) pair(w Word, depth int) (x, y uint8) {
	at, end := ix.start[w]+2*uint32(depth), ix.start[w+1]
	if at < end {
		x = ix.digits[at]
		if at+1 < end {
			y = ix.digits[at+1]
		}
	}
	return x, y
}

// run returns the pair that word lo has at depth, and the end of the words that share it.
func (ix *Index) run(lo, hi Word, depth int) (x, y uint8, end Word) {
	x, y = ix.pair(lo, depth)
	for end = lo + 1; end < hi; end++ {
		if nx, ny := ix.pair(end, depth); nx != x || ny != y {
			break
		}
	}
	return x, y, end
}

// onePoint reports whether all words of c have ended, and so lie on its corner.
func (ix *Index) onePoint(c Cell) bool { return len(ix.Key(c.Hi-1)) <= 2*c.Depth }
