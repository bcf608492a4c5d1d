package wordlist

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/ldna-gl/ldna-gl/data/internal/remark"
	"github.com/ldna-gl/ldna-gl/data/table"
	"github.com/ldna-gl/ldna-gl/data/text"
)

// Headers that plainly name the words, the plainest first, and their counts.
var (
	wordHeaders = strings.Fields("word headword words headwords wordform form lemma lemmas lexeme orth orthography spelling " +
		"token term hw wort stichwort wortform mot lemme vedette palabra lema forma parola woord слово")
	countHeaders = strings.Fields("count counts frequency freq frq occurrences tokens hits " +
		"anzahl häufigkeit frequenz fréquence effectif frecuencia frequenza частота")
)

func hopedColumns(opt Options) []string {
	return slices.Concat([]string{opt.Column, opt.Value}, wordHeaders)
}

func namesCount(header string) bool {
	words := strings.FieldsFunc(strings.ToLower(header), func(c rune) bool { return !unicode.IsLetter(c) })
	return slices.Equal(words, []string{"n"}) || !slices.Contains(words, "rank") && slices.ContainsFunc(words, func(w string) bool { return slices.Contains(countHeaders, w) })
}

// wordColumn returns the column whose header is plainly the word, or -1.
func wordColumn(t *table.Reader) int {
	for _, name := range wordHeaders {
		if column, err := t.Column(name); err == nil && !t.Numeric(column) {
			return column
		}
	}
	return -1
}

// A choice has the columns to read; -1 is none.
type choice struct{ word, count, value int }

// choose also returns the options that it has no use for.
func choose(t *table.Reader, name string, opt Options) (c choice, unused Options, err error) {
	c, unused = choice{wordColumn(t), -1, -1}, Options{Element: opt.Element}
	columns := t.Columns()
	texts := slices.DeleteFunc(slices.Clone(columns), t.Numeric)
	listLike := len(columns) == 1 || len(columns) == 2 && len(texts) == 1
	if listLike && t.Header() == nil { // a list, whatever its file is called
		if column, err := t.Column(opt.Column); err != nil || t.Numeric(column) {
			unused.Column, opt.Column = opt.Column, ""
		}
		if column, err := t.Column(opt.Value); err != nil || !t.Numeric(column) {
			unused.Value, opt.Value = opt.Value, ""
		}
	}
	switch {
	case opt.Column != "":
		if c.word, err = t.Column(opt.Column); err != nil {
			return c, unused, fmt.Errorf("%w; name one with --column", err)
		}
	case c.word >= 0:
	case listLike:
		c.word = append(texts, columns[0])[0]
	default:
		return c, unused, fmt.Errorf("%s: which column has the words? The columns are %s; name one with --column, or use --format if this is no table", name, t.Describe(columns...))
	}
	if opt.Value != "" {
		if c.value, err = t.Column(opt.Value); err != nil {
			return c, unused, fmt.Errorf("%w; name one with --value", err)
		}
	}
	c.count = slices.IndexFunc(t.Header(), namesCount)
	if t.Header() == nil && listLike && c.word == columns[0] && c.value < 0 { // a number before the word may be its rank
		c.count = columns[len(columns)-1]
	}
	if c.count == c.word || !t.Numeric(c.count) {
		c.count = -1
	}
	return c, unused, nil
}

func (c choice) describe(t *table.Reader) string {
	about := "words from column " + t.Describe(c.word)
	if c.count >= 0 {
		about += ", counts from " + t.Describe(c.count)
	}
	if c.value >= 0 {
		about += ", values from " + t.Describe(c.value)
	}
	if t.Header() == nil {
		about += ", with no header"
	}
	return about
}

func readTable(ctx context.Context, s *text.Stream, opt Options) (*List, error) {
	t, err := table.NewReader(ctx, s, hopedColumns(opt)...)
	if err != nil {
		return nil, err
	}
	c, unused, err := choose(t, s.Name, opt)
	if err != nil {
		return nil, err
	}
	var b builder
	about := "a list"
	if t.Header() != nil || len(t.Columns()) > 2 || c.value >= 0 || c.word > 0 || len(t.Columns()) == 2 && c.count < 0 {
		b.list.Notes, about = []string{c.describe(t)}, "a table"
	}
	if c.value >= 0 {
		b.list.ValueName = fmt.Sprint("column ", c.value+1)
		if h := t.Header(); c.value < len(h) && h[c.value] != "" {
			b.list.ValueName = oneLine(h[c.value])
		}
	}
	if err := b.addRows(t, c); err != nil {
		return nil, named(s, err)
	}
	if t.Err() != nil {
		return nil, t.Err()
	}
	b.list.ignore(unused, about)
	l, err := b.finish()
	return l, named(s, err)
}

func (b *builder) addRows(t *table.Reader, c choice) error {
	var wordless, uncounted, broken remark.Tally
	for t.Next() {
		word := oneLine(t.Cell(c.word))
		if word == "" {
			wordless.Add(t.Line(), "")
			continue
		}
		if strings.Contains(t.Cell(c.word), "\n") {
			broken.Add(t.Line(), word)
		}
		count, ok := t.Number(c.count)
		if !ok || count < 0 || count > 1e38 {
			if count = 0; t.Cell(c.count) != "" {
				uncounted.Add(t.Line(), t.Cell(c.count))
			}
		}
		added, err := b.add(word, t.Line(), float32(count))
		if err != nil {
			return err
		}
		if added && c.value >= 0 {
			v := value{written: t.Cell(c.value)}
			if v.number, v.ok = t.Number(c.value); !v.ok {
				v.number, v.ok = parseYear(v.written)
			}
			b.setValue(b.list.Len()-1, v)
		}
	}
	b.dropTotal()
	notes := wordless.Note(append(b.list.Notes, t.Notes()...), "row", "without a word skipped")
	notes = broken.Note(notes, "quoted word", "with line breaks joined")
	b.list.Notes = uncounted.Note(notes, "unreadable count", "ignored")
	return nil
}

// dropTotal takes out a last row called Total, if it is the sum of those above.
func (b *builder) dropTotal() {
	l, last := &b.list, b.list.Len()-1
	if last < 2 || !slices.Contains([]string{"total", "grand total", "sum", "summe", "gesamt"}, strings.ToLower(b.text.String()[l.spans[last].start:])) {
		return
	}
	var counts, values float64
	for i := range last {
		v, _ := l.Value(i)
		counts, values = counts+float64(l.Count(i)), values+v
	}
	sums := func(total, sum float64) bool { return total != 0 && math.Abs(total-sum) <= 1e-6*math.Abs(sum) }
	if v, _ := l.Value(last); sums(float64(l.Count(last)), counts) || sums(v, values) {
		l.Notes = append(l.Notes, fmt.Sprintf("the total on line %d left out", l.Line(last)))
		l.spans = l.spans[:last]
	}
}
