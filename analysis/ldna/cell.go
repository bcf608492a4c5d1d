package ldna

import (
	"slices"
	"sort"
)

// A Cell is a stretch, a square or a cube of the map: the words Lo up to Hi,
// which share Depth digits on each axis.
type Cell struct {
	Lo, Hi Word
	Depth  int
	node   *node
}

// fullCell is the number of words above which a cell keeps its children. Fewer
// are read faster than they are looked up.
const fullCell = 96

// A node is what a full cell keeps.
type node struct {
	id       int
	children []child
	leaders  []Word
}

type child struct {
	lo, best Word
	at       [MaxAxes]Digit
	node     *node
}

// Len is the number of words in the cell.
func (c Cell) Len() int { return int(c.Hi - c.Lo) }

// Full reports whether the cell has too many words to take one by one.
// Only a full cell has [Summary.Clumps] and [Cell.Leaders].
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

// Find returns the cell of a prefix that has as many digits on each axis.
func (ix *Index) Find(prefix Key) Cell {
	dims := ix.space.Dims
	c, depth := ix.root, len(prefix)/dims
	for c.node != nil && c.Depth < depth {
		want, kids := prefix[dims*c.Depth:][:dims], c.node.children
		i, found := sort.Find(len(kids), func(i int) int { return slices.Compare(want, kids[i].at[:dims]) })
		if !found {
			return Cell{Depth: depth}
		}
		c = c.child(i)
	}
	if c.Depth < depth {
		c.Lo, c.Hi = ix.narrow(c.Lo, c.Hi, prefix)
		c.Depth = depth
	}
	return c
}

// Children steps through the inner cells that hold words, column by column.
type Children struct {
	At   [MaxAxes]Digit // the last digits of Cell
	Cell Cell

	ix     *Index
	parent Cell
	next   int // a position among the children of a full cell, else a word
	last   int
}

// Children returns the inner cells of c from column first to last of the first axis.
func (ix *Index) Children(c Cell, first, last int) Children {
	it := Children{ix: ix, parent: c, next: int(c.Lo), last: last}
	if c.node != nil {
		kids := c.node.children
		it.next = sort.Search(len(kids), func(i int) bool { return int(kids[i].at[0]) >= first })
		return it
	}
	for it.next < int(c.Hi) && int(ix.Key(Word(it.next)).Digit(ix.space.Dims*c.Depth)) < first {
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
		it.At, it.Cell = p.node.children[it.next].at, p.child(it.next)
		it.next++
		return int(it.At[0]) <= it.last
	}
	lo := Word(it.next)
	if lo == p.Hi {
		return false
	}
	hi := it.ix.Run(lo, p.Hi, it.ix.space.Dims*(p.Depth+1))
	it.At, it.Cell, it.next = it.ix.digitsAt(lo, p.Depth), Cell{Lo: lo, Hi: hi, Depth: p.Depth + 1}, int(hi)
	return int(it.At[0]) <= it.last
}

// Corner is where the cell starts in its parent, in its own sides.
func (it *Children) Corner() Vec { return Vec{float64(it.At[0]), float64(it.At[1]), float64(it.At[2])} }

// digitsAt returns the digit that w has on each axis at a depth.
func (ix *Index) digitsAt(w Word, depth int) (at [MaxAxes]Digit) {
	from, end := int(ix.start[w])+ix.space.Dims*depth, int(ix.start[w+1])
	for axis := range min(ix.space.Dims, end-from) {
		at[axis] = ix.digits[from+axis]
	}
	return at
}

// onePoint reports whether all words of c have ended, and so lie on its corner.
func (ix *Index) onePoint(c Cell) bool { return len(ix.Key(c.Hi-1)) <= ix.space.Dims*c.Depth }
