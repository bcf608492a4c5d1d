package words

import (
	"cmp"
	"slices"
	"sort"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
)

// A book is the layer that is read: running text, whose entries are its tokens.
type book struct {
	*layer
	base     *layer // the language that it is held against; nil if there is no other layer
	lastLine int
	types    []ldna.Word // its distinct words, in order
	typeOf   []int32     // of each token, or -1
	outliers []ldna.Outlier
	missing  *ldna.Set // from base
	columns  int
	rows     []row
}

func newBook(w *world, i int) *book {
	b := &book{layer: &w.layers[i]}
	b.columns = pageColumns(b.List.Text())
	b.rows = wrap(b.List, b.columns)
	b.lastLine = int(b.rows[len(b.rows)-1].line)
	b.types, b.typeOf = slices.Collect(b.Words.All), make([]int32, b.List.Len())
	for token, word := range b.WordOf {
		if b.typeOf[token] = -1; word != ldna.Nowhere {
			b.typeOf[token] = int32(b.typeFor(word))
		}
	}
	b.missing = b.Words.Without(b.Words)
	for j := len(w.layers) - 1; j >= 0; j-- {
		if j != i {
			b.base = &w.layers[j]
		}
	}
	if b.base != nil {
		b.missing, b.outliers = b.Words.Without(b.base.Words), w.ix.Outliers(b.Words, b.base.Words)
	}
	return b
}

func (b *book) typeFor(w ldna.Word) int { return b.Words.Count(0, w) }

// span returns the first and the last line that are read.
func (b *book) span(r Reading) (from, to int) {
	return max(r.From, b.List.FirstLine()), min(cmp.Or(r.To, b.lastLine), b.lastLine)
}

// tokens returns those of the lines that are read, from first up to end.
func (b *book) tokens(r Reading) (first, end int) {
	from, to := b.span(r)
	after := func(line int) int {
		return sort.Search(b.List.Len(), func(i int) bool { return b.List.Line(i) > line })
	}
	return after(from - 1), max(after(to), after(from-1))
}

// A passage is a run of a book's tokens, counted.
type passage struct {
	book       *book
	first, end int
	counts     []int32 // by type
	order      []int32 // the types that occur, the commonest first
	words      *ldna.Set
	outliers   []ldna.Outlier
	unplaced   []int32 // the first token of each distinct word that has no place
}

func (b *book) passage(ix *ldna.Index, first, end int) *passage {
	p := &passage{book: b, first: first, end: end, counts: make([]int32, len(b.types))}
	for _, t := range b.typeOf[first:end] {
		if t >= 0 {
			p.counts[t]++
		}
	}
	p.words = ix.Collect(func(add func(ldna.Word)) {
		for t, n := range p.counts {
			if n > 0 {
				p.order = append(p.order, int32(t))
				add(b.types[t])
			}
		}
	})
	slices.SortFunc(p.order, func(s, t int32) int { return cmp.Or(int(p.counts[t]-p.counts[s]), int(s-t)) })
	for _, o := range b.outliers {
		if p.words.Has(o.Word) {
			p.outliers = append(p.outliers, o)
		}
	}
	return p
}

// count is how often a word occurs.
func (p *passage) count(w ldna.Word) int {
	if !p.words.Has(w) {
		return 0
	}
	return int(p.counts[p.book.typeFor(w)])
}

// most is the count of the commonest word.
func (p *passage) most() int {
	if len(p.order) == 0 {
		return 1
	}
	return int(p.counts[p.order[0]])
}

// next returns the first token of a word after another, coming round at the end; or -1.
func (p *passage) next(w ldna.Word, after int) int {
	after = min(max(after+1, p.first), p.end)
	if i := slices.Index(p.book.WordOf[after:p.end], w); i >= 0 {
		return after + i
	}
	if i := slices.Index(p.book.WordOf[p.first:after], w); i >= 0 {
		return p.first + i
	}
	return -1
}
