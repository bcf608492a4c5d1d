package words

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const completions = 8

// A search is the field and the list under it. The list starts with what was
// typed, so Enter goes to that string whether or not it is a word.
type search struct {
	field  ui.Field
	rows   []searchRow
	chosen int
}

type searchRow struct {
	text, note string
	cell       ldna.Key // set for the row that leads to the prefix, not to a word
	flawed     bool
}

// complete fills the list for the text in the field.
func (s *search) complete(ix *ldna.Index) {
	s.rows, s.chosen = s.rows[:0], 0
	typed := norm.NFC.String(strings.TrimSpace(s.field.Text()))
	if typed == "" {
		return
	}
	key, flaw := ix.Rule().Fold(nil, typed)
	if flaw != ldna.Sound {
		s.rows = append(s.rows, searchRow{text: "No place for " + flaw.String(), flawed: true})
		return
	}
	best := ix.Best(make([]ldna.Word, 0, completions), key)
	if w, ok := ix.Lookup(typed); ok {
		s.rows = append(s.rows, searchRow{text: ix.Spelling(w)})
		best = slices.DeleteFunc(best, func(other ldna.Word) bool { return other == w })
	} else {
		s.rows = append(s.rows, searchRow{text: typed, note: "no word"})
	}
	for _, w := range best {
		s.rows = append(s.rows, searchRow{text: ix.Spelling(w)})
	}
	if lo, hi := ix.Range(key); hi-lo > 1 {
		s.rows = append(s.rows, searchRow{note: string(scene.AppendNumber(nil, int(hi-lo))) + " words", cell: key})
	}
}

func (s *search) close() {
	s.field, s.rows = ui.Field{}, s.rows[:0]
}

// handle takes a key, and returns the row to go to if the search is over.
func (s *search) handle(ix *ldna.Index, e scene.Event) (row int, done bool) {
	if before := s.field.Text(); s.field.Handle(e) {
		if s.field.Text() != before {
			s.complete(ix)
		}
		return 0, false
	}
	n := len(s.rows)
	switch {
	case e.Key == scene.KeyEscape, e.Key == scene.KeyEnter && n == 0:
		s.close()
	case n == 0:
	case e.Key == scene.KeyDown:
		s.chosen = (s.chosen + 1) % n
	case e.Key == scene.KeyUp:
		s.chosen = (s.chosen + n - 1) % n
	case e.Key == scene.KeyTab:
		if i := max(s.chosen, 1); i < n && s.rows[i].cell == nil {
			s.field.Set(s.rows[i].text)
			s.complete(ix)
		}
	case e.Key == scene.KeyEnter:
		return s.chosen, true
	}
	return 0, false
}

func (s *search) draw(p *ui.Painter, field scene.Rect) {
	s.field.Draw(p, field, "Find a word", "/", ui.Action{ID: actSearch})
	if len(s.rows) == 0 {
		return
	}
	right := p.Bounds().X1 - p.Px(ui.Gap)
	card := scene.Rect{X0: max(min(field.X0-p.Px(ui.Gap), right-p.Px(280)), 0), Y0: field.Y1 + p.Px(4), X1: right}
	card.Y1 = card.Y0 + float64(len(s.rows))*p.Px(ui.RowHeight) + 2*p.Px(ui.Gap)
	p.Target(card, ui.Action{})
	column := p.Card(card)
	column.X0, column.X1 = column.X0+p.Px(4), column.X1-p.Px(4)
	for i, row := range s.rows {
		if row.cell != nil {
			row.text = cellName(p.Frame, row.cell)
		}
		p.Row(&column, row.text, row.note, i == s.chosen && !row.flawed, ui.Action{ID: actResult, Arg: i})
	}
}
