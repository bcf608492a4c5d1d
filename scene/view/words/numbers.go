package words

import (
	"strconv"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
)

// Numbers are the figures of a map, as --json prints them. A part that does not apply is left out.
type Numbers struct {
	Layers []LayerNumbers `json:"layers"`
	Cell   struct {
		Prefix string `json:"prefix"`
		Words  int    `json:"words"`
	} `json:"cell"`
	// Alphabet is the symbols in order, unless they are a to z.
	Alphabet []string `json:"alphabet,omitempty"`
	// Shared counts the words that every visible layer has.
	Shared *int `json:"shared,omitempty"`
	// Highlighted counts the words, in any cell, that match and are selected.
	Highlighted *int          `json:"highlighted,omitempty"`
	Values      *ValueNumbers `json:"values,omitempty"`
	Text        *TextNumbers  `json:"text,omitempty"`
}

// LayerNumbers are the figures of one file.
type LayerNumbers struct {
	Name    string `json:"name"`
	Words   int    `json:"words"`
	Skipped int    `json:"skipped"`
	// Only counts the words that no other visible layer has.
	Only *int `json:"only,omitempty"`
	// Unpronounced counts the distinct words that the dictionary lacks.
	Unpronounced *int `json:"unpronounced,omitempty"`
}

// ValueNumbers describe the column of numbers.
type ValueNumbers struct {
	Name string  `json:"name"`
	Min  float64 `json:"min"`
	Max  float64 `json:"max"`
}

// TextNumbers are the figures of the lines that are read.
type TextNumbers struct {
	Lines    [2]int        `json:"lines"`
	Tokens   int           `json:"tokens"`
	Words    int           `json:"words"`
	Missing  []MissingWord `json:"missing"`
	Unplaced []string      `json:"unplaced"`
}

// A MissingWord is one that the base layer lacks. Its distance from the nearest is in sides of the whole map.
type MissingWord struct {
	Word     string  `json:"word"`
	Count    int     `json:"count"`
	Distance float64 `json:"distance"`
	Nearest  string  `json:"nearest"`
}

// Numbers returns the figures of the present state.
func (v *View) Numbers() (n Numbers) {
	v.refresh()
	w, s, m := v.world, v.showing, v.ix.Mapping()
	for i := range w.layers {
		l := &w.layers[i]
		n.Layers = append(n.Layers, LayerNumbers{Name: l.name, Words: l.Words.Len(), Skipped: l.skipped})
		if w.spoken() {
			n.Layers[i].Unpronounced = new(len(l.unplaced()))
		}
	}
	for _, i := range s.visible {
		if len(s.visible) > 1 {
			n.Layers[i].Only, n.Shared = new(s.only[i]), new(s.shared.Len())
		}
	}
	prefix := v.prefixOf(v.resting())
	n.Cell.Prefix, n.Cell.Words = m.Format(prefix), v.focus.all.Count(v.ix.Range(prefix))
	for d := 1; d < m.Alphabet.Base() && m.Alphabet != ldna.Latin(); d++ {
		n.Alphabet = append(n.Alphabet, m.Alphabet.Symbol(ldna.Digit(d)))
	}
	if lit := v.focus.lit; lit != nil {
		n.Highlighted = new(lit.Len())
	}
	if w.values.name != "" {
		n.Values = &ValueNumbers{w.values.name, w.values.lo, w.values.hi}
	}
	if lines := v.focus.lines; lines != nil {
		n.Text = &TextNumbers{Tokens: lines.end - lines.first, Words: len(lines.order), Missing: lines.missing(v.ix), Unplaced: []string{}}
		n.Text.Lines[0], n.Text.Lines[1] = lines.book.span(v.state.Text)
		for _, token := range lines.unplaced {
			n.Text.Unplaced = append(n.Text.Unplaced, lines.book.List.Word(int(token)))
		}
	}
	return n
}

func (p *passage) missing(ix *ldna.Index) []MissingWord {
	all := []MissingWord{}
	for _, o := range p.outliers {
		distance, _ := strconv.ParseFloat(strconv.FormatFloat(o.Distance, 'g', 5, 64), 64) // the rest is noise
		all = append(all, MissingWord{ix.Spelling(o.Word), p.count(o.Word), distance, ix.Spelling(o.Nearest)})
	}
	return all
}
