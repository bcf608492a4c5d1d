package table

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/ldna-gl/ldna-gl/data/internal/markup"
	"github.com/ldna-gl/ldna-gl/data/internal/number"
	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

const sheetColumns = 16_384 // A to XFD

// A sheet streams the rows of a worksheet.
type sheet struct {
	book *workbook
	x    *markup.Reader
	line int
}

func (s *sheet) next() (row, error) {
	var cells []string
	column, size := -1, 0
	for x := s.x; x.Next(); {
		switch {
		case x.Kind == markup.Start && x.Name() == "row":
			n, _ := strconv.ParseUint(x.Attr("r"), 10, 30) // rows and cells need not say where they are
			s.line, cells, column, size = cmp.Or(int(n), s.line+1), nil, -1, 0
		case x.Kind == markup.Start && x.Name() == "c":
			if column = cmp.Or(columnNumber(x.Attr("r")), column+2) - 1; column >= sheetColumns {
				return row{}, s.book.damaged(fmt.Sprintf("row %d goes past column XFD", s.line))
			}
			cell, err := s.cell()
			if err != nil {
				return row{}, err
			}
			if size += len(cell); size > maxRow {
				return row{}, s.book.tooLong()
			}
			if cell == "" {
				continue
			}
			// A few bytes of a sheet can call up a long shared text, or a long gap.
			gap := max(0, column+1-len(cells))
			if err := s.book.spend(uint64(len(cell) + 8*max(0, gap-100))); err != nil {
				return row{}, err
			}
			cells = append(cells, make([]string, gap)...)
			cells[column] = cell
		case x.Kind == markup.End && x.Name() == "row":
			if r, ok := newRow(s.line, cells); ok {
				return r, nil
			}
		}
	}
	return row{}, cmp.Or(s.x.Err(), io.EOF)
}

// columnNumber gives 28 for AB7, and 0 if there are no letters.
func columnNumber(reference string) (n int) {
	for _, c := range reference {
		if c < 'A' || c > 'Z' || n > sheetColumns {
			break
		}
		n = n*26 + int(c-'A') + 1
	}
	return n
}

// cell reads a <c> element. A formula gives its last result.
func (s *sheet) cell() (string, error) {
	w, kind := s.book, s.x.Attr("t")
	style, _ := strconv.ParseUint(s.x.Attr("s"), 10, 30)
	v, err := w.content(s.x)
	if err != nil || v == "" {
		return "", err
	}
	switch kind {
	case "s":
		i, err := strconv.Atoi(strings.TrimSpace(v))
		if err != nil || i < 0 || i >= len(w.strings) {
			return "", w.damaged(fmt.Sprintf("row %d refers to the missing text %s", s.line, remark.Quote(v)))
		}
		return w.strings[i], nil
	case "b": // what a spreadsheet makes of the words true and false
		if v == "0" {
			return "FALSE", nil
		}
		return "TRUE", nil
	case "", "n":
		if n, err := strconv.ParseFloat(v, 64); err == nil {
			return w.format(n, int(style) < len(w.dated) && w.dated[style]), nil
		}
	}
	return v, nil
}

// format writes a date as in ISO 8601, and a number to the 15 digits that a spreadsheet shows.
func (w *workbook) format(n float64, dated bool) string {
	if dated && n >= 0 && n < 3e6 {
		epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
		if w.from1904 {
			epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		} else if n < 61 { // spreadsheets count a 29 February 1900
			n++
		}
		t := time.Unix(epoch.Unix()+int64(n*86400+0.5), 0).UTC()
		return strings.TrimSuffix(t.Format(time.DateTime), " 00:00:00")
	}
	s := strconv.FormatFloat(n, 'g', 15, 64)
	if number.Ambiguous(s) {
		s += "0" // so that 1.234 is never taken for thousands
	}
	return s
}

var (
	literalInFormat = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|\\.`)
	escapedInCell   = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)
)

// showsDate knows the built-in formats by their numbers, and others by their codes.
func showsDate(id, code string) bool {
	if code != "" {
		return strings.ContainsAny(literalInFormat.ReplaceAllString(code, ""), "dDyY")
	}
	n, _ := strconv.Atoi(id)
	return n >= 14 && n <= 17 || n == 22 || n >= 27 && n <= 31 || n == 36 || n >= 50 && n <= 58
}

// content reads to the end of a cell or a shared string, and returns its clean text.
func (w *workbook) content(x *markup.Reader) (string, error) {
	var b []byte
	for depth := len(x.Path); x.Next() && (x.Kind != markup.End || len(x.Path) > depth); {
		// rPh holds a reading aid, not the text.
		if x.Kind == markup.Text && (x.Name() == "v" || x.Name() == "t") && !slices.Contains(x.Path, "rPh") {
			if b = append(b, x.Text...); len(b) > maxRow {
				return "", w.tooLong()
			}
		}
	}
	s := string(b)
	if strings.Contains(s, "_x") {
		s = escapedInCell.ReplaceAllStringFunc(s, func(escape string) string {
			c, _ := strconv.ParseUint(escape[2:6], 16, 16)
			return string(rune(c))
		})
	}
	s = strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\ufeff", "")
	return norm.NFC.String(s), x.Err()
}

func (w *workbook) tooLong() error {
	return fmt.Errorf("%s: a row is longer than %d MB, which is the limit; export fewer columns", w.name, maxRow>>20)
}
