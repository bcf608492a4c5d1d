package ldna

import "slices"

// A builder is one worker's scratch space for summarising cells.
type builder struct {
	ix      *Index
	stack   []child // the children of every cell that is being built
	contest contest
	clumper clumper
}

func (ix *Index) buildTree() {
	ix.root = Cell{Hi: Word(ix.Len())}
	ix.tier = make([]uint16, ix.Len())
	if ix.Len() == 0 {
		return
	}
	b := builder{ix: ix}
	b.split(ix.root)
	kids := b.stack
	inParallel(len(kids), func() func(int) {
		b := builder{ix: ix}
		return func(i int) { kids[i].best, kids[i].node = b.build(ix.root.part(kids, i)) }
	})
	b.contest.run(ix, kids, 0)
	if ix.Len() > fullCell {
		ix.root.node = &node{children: kids, leaders: ix.leadersOf(kids, 0)}
	}
}

// split pushes the children of c on the stack.
func (b *builder) split(c Cell) {
	for lo := c.Lo; lo < c.Hi; {
		x, y, end := b.ix.run(lo, c.Hi, c.Depth)
		b.stack = append(b.stack, child{lo: lo, best: lo, x: x, y: y})
		lo = end
	}
}

// build returns the best word of c, and its summaries if it is full.
func (b *builder) build(c Cell) (best Word, n *node) {
	ix := b.ix
	if ix.onePoint(c) {
		return ix.bestOnPoint(c), nil
	}
	base := len(b.stack)
	b.split(c)
	for i, end := base, len(b.stack); i < end; i++ {
		if inner := c.part(b.stack[:end], i); inner.Len() > 1 {
			best, n := b.build(inner) // this may move the stack
			b.stack[i].best, b.stack[i].node = best, n
		}
	}
	kids := b.stack[base:]
	b.stack = b.stack[:base]
	best = b.contest.run(ix, kids, c.Depth)
	if c.Len() > fullCell {
		n = &node{slices.Clone(kids), b.clumper.sheets(ix, c), ix.leadersOf(kids, c.Depth)}
	}
	return best, n
}
