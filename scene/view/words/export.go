package words

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/data/table"
)

// Rows says what a table of the map holds.
type Rows string

// The tables.
const (
	CellRows     Rows = "cells"    // the inner cells of the present one that have words
	WordRows     Rows = "words"    // the highlighted or selected words; with none, those of the present cell
	TextRows     Rows = "text"     // the tokens of the text in order, with the coordinates that spell them
	MissingRows  Rows = "missing"  // the words of the text that the base layer lacks
	UnplacedRows Rows = "unplaced" // the words of any layer that have no place
)

var allRows = []Rows{CellRows, WordRows, TextRows, MissingRows, UnplacedRows}

// A snapshot is what a worker needs to write a table.
type snapshot struct {
	*focus
	world  *world
	prefix ldna.Key
	out    *table.Writer
}

// Table returns a function that writes a table of the map as it is now, as CSV. Any goroutine may call it.
func (v *View) Table(rows Rows) (func(io.Writer) error, error) {
	v.refresh()
	s := snapshot{focus: v.focus, world: v.world, prefix: slices.Clone(v.prefixOf(v.resting()))}
	write := map[Rows]func(){CellRows: s.cells, WordRows: s.words, TextRows: s.tokens, MissingRows: s.missing, UnplacedRows: s.unplacedWords}[rows]
	switch {
	case write == nil:
		return nil, fmt.Errorf("there is no table of %.20q", rows)
	case (rows == TextRows || rows == MissingRows) && s.lines == nil:
		return nil, fmt.Errorf("a table of %s needs a text; name one with --text", rows)
	}
	return func(w io.Writer) error {
		s.out = table.NewWriter(w)
		write()
		return s.out.Flush()
	}, nil
}

func (s *snapshot) texts(cells ...string) {
	for _, cell := range cells {
		s.out.Text(cell)
	}
}

// layerColumns are those that have a column of their own: all that are shown, if there are several.
func (s *snapshot) layerColumns() (layers []int) {
	for i := range s.world.layers {
		if !s.showing.hides(i) && len(s.world.layers) > 1 {
			layers = append(layers, i)
		}
	}
	return layers
}

func (s *snapshot) wordsOf(layer int) *ldna.Set {
	if layer == s.world.text-1 {
		return s.text
	}
	return s.showing.whole[layer].And(s.showing.words)
}

func (s *snapshot) cells() {
	m, space, sets := s.world.ix.Mapping(), s.world.ix.Space(), []*ldna.Set{s.all}
	s.texts("cell")
	s.texts([]string{"x", "y", "z"}[:space.Dims]...)
	s.texts("words")
	for _, i := range s.layerColumns() {
		s.texts(s.world.layers[i].name)
		sets = append(sets, s.wordsOf(i))
	}
	if s.lit != nil {
		s.texts("highlighted")
		sets = append(sets, s.lit)
	}
	s.out.EndRow()
	cell := space.Whole(s.prefix)
	for it := s.world.ix.Children(s.world.ix.Find(cell), 0, space.Base); it.Next(); {
		inner := slices.Concat(cell, it.At[:space.Dims])
		if s.all.In(it.Cell) == 0 || !inner.In(s.prefix) {
			continue
		}
		s.texts(m.Format(inner))
		for _, d := range it.At[:space.Dims] {
			s.texts(m.Alphabet.Symbol(d))
		}
		for _, set := range sets {
			s.out.Int(set.In(it.Cell))
		}
		s.out.EndRow()
	}
}

func (s *snapshot) axisHeader() {
	for axis, dims := 0, s.world.ix.Mapping().Dims; axis < dims; axis++ {
		if dims <= ldna.MaxAxes {
			s.texts("xyz"[axis : axis+1])
		} else {
			s.texts("x" + strconv.Itoa(axis+1))
		}
	}
}

// coordinates writes all of a word's, so that they decode to it; for a word with no place, blanks.
func (s *snapshot) coordinates(word string) {
	m := s.world.ix.Mapping()
	coordinates := make([]string, m.Dims)
	if letters, flaw := m.Letters(nil, word); flaw == ldna.Sound {
		coordinates = ldna.Encode(letters, m.Alphabet.Base(), m.Dims)
	}
	for _, x := range coordinates {
		s.out.Number(x)
	}
}

// eachChosen visits the highlighted words, or with none, those of the cell.
func (s *snapshot) eachChosen(visit func(ldna.Word)) {
	set, lo, hi := s.chosen(), ldna.Word(0), ldna.Word(s.world.ix.Len())
	if s.lit == nil {
		lo, hi = s.world.ix.Range(s.prefix)
	}
	for w := set.Next(lo, hi); w < hi; w = set.Next(w+1, hi) {
		visit(w)
	}
}

func (s *snapshot) words() {
	layers := s.layerColumns()
	s.texts("word")
	s.axisHeader()
	for _, i := range layers {
		s.texts(s.world.layers[i].name)
	}
	if s.world.values.name != "" {
		s.texts(s.world.values.name)
	}
	s.out.EndRow()
	s.eachChosen(func(w ldna.Word) {
		s.texts(s.world.ix.Spelling(w))
		s.coordinates(s.world.ix.Spelling(w))
		for _, i := range layers {
			if i == s.world.text-1 {
				s.out.Int(s.read.count(w))
			} else {
				s.out.Int(bit(s.world.layers[i].Words.Has(w)))
			}
		}
		if s.world.values.name != "" && math.IsNaN(s.world.values.of[w]) {
			s.texts("")
		} else if s.world.values.name != "" {
			s.out.Number(strconv.FormatFloat(s.world.values.of[w], 'f', -1, 64))
		}
		s.out.EndRow()
	})
}

func (s *snapshot) tokens() {
	s.texts("line", "word")
	s.axisHeader()
	s.out.EndRow()
	for token := s.lines.first; token < s.lines.end; token++ {
		s.out.Int(s.world.book.List.Line(token))
		s.texts(s.world.book.List.Word(token))
		s.coordinates(s.world.book.List.Word(token))
		s.out.EndRow()
	}
}

func (s *snapshot) missing() {
	s.texts("word", "count", "distance", "nearest")
	s.out.EndRow()
	for _, m := range s.lines.missing(s.world.ix) {
		s.texts(m.Word)
		s.out.Int(m.Count)
		s.out.Number(strconv.FormatFloat(m.Distance, 'g', -1, 64))
		s.texts(m.Nearest)
		s.out.EndRow()
	}
}

func (s *snapshot) unplacedWords() {
	s.texts("word", "layer", "reason")
	s.out.EndRow()
	for i := range s.world.layers {
		l, entries := &s.world.layers[i], []int32(nil)
		if s.lines != nil && l == s.world.book.layer {
			entries = s.lines.unplaced
		} else {
			entries = l.unplaced()
		}
		for _, entry := range entries {
			_, flaw := s.world.ix.Mapping().Key(nil, l.List.Word(int(entry)))
			s.texts(l.List.Word(int(entry)), l.name, flaw.String())
			s.out.EndRow()
		}
	}
}
