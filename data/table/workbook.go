package table

import (
	"archive/zip"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/ldna-gl/ldna-gl/data/internal/markup"
	"github.com/ldna-gl/ldna-gl/data/internal/number"
	"github.com/ldna-gl/ldna-gl/data/internal/remark"
	"github.com/ldna-gl/ldna-gl/data/text"
)

const (
	maxUnpacked = 4 << 30   // bytes of all parts that are read
	maxStrings  = 512 << 20 // bytes of memory for the text that cells share
	maxPart     = 64 << 20  // bytes of the list of sheets, or of the styles
	// Sheets pack about 10 to 1. Past the first few megabytes, far more than that is a bomb.
	maxExpansion, freeExpansion = 200, 16 << 20
)

// A workbook is an .xlsx file (ECMA-376): a zip archive of XML parts. It is
// read here because linking a spreadsheet library slows every start.
type workbook struct {
	ctx      context.Context
	name     string
	archive  *zip.Reader
	unpacked uint64
	sheets   []link
	strings  []string
	dated    []bool // by style
	from1904 bool
}

// A link leads to a part.
type link struct{ name, kind, part string }

// openWorkbook takes the first sheet with one of the names in its header, or else the first with rows.
func openWorkbook(ctx context.Context, s *text.Stream, names []string) (*Reader, error) {
	archive, err := s.Archive()
	if err != nil {
		return nil, err
	}
	w := &workbook{ctx: ctx, name: s.Name, archive: archive}
	if err := w.load(); err != nil {
		return nil, err
	}
	var best *Reader
	var chosen link
	for _, l := range w.sheets[:min(len(w.sheets), 100)] {
		x, err := w.open(l.part)
		if err != nil {
			return nil, err
		}
		r, err := newReader(w.name, &sheet{book: w, x: x}, number.Point, names)
		if errors.Is(err, errNoRows) {
			continue
		} else if err != nil {
			return nil, err
		}
		if best == nil || r.firstOf(names) < best.firstOf(names) {
			best, chosen = r, l
		}
	}
	if best == nil {
		return nil, fmt.Errorf("%s: the workbook is empty", w.name)
	}
	if len(w.sheets) > 1 {
		best.notes = slices.Insert(best.notes, 0, fmt.Sprintf("sheet %s read, %s left out", remark.Quote(chosen.name), remark.Count(len(w.sheets)-1, "other")))
	}
	return best, nil
}

// firstOf is the place of the first of the names that the header has, or their number.
func (r *Reader) firstOf(names []string) int {
	for i := range names {
		if (row{cells: r.header}).hasName(names[i : i+1]) {
			return i
		}
	}
	return len(names)
}

func (w *workbook) load() error {
	const main = "xl/workbook.xml"
	if w.find(main) == nil {
		return fmt.Errorf("%s: this is a zip archive or an office document, but no .xlsx workbook; unpack it, or save it as plain text, CSV or .xlsx", w.name)
	}
	links := map[string]link{}
	err := w.eachElement("xl/_rels/workbook.xml.rels", func(x *markup.Reader) {
		part, absolute := strings.CutPrefix(x.Attr("Target"), "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		links[x.Attr("Id")] = link{kind: path.Base(x.Attr("Type")), part: part}
	})
	if err != nil {
		return err
	}
	var hidden []link
	err = w.eachElement(main, func(x *markup.Reader) {
		l := links[x.Attr("id")]
		switch l.name = x.Attr("name"); {
		case x.Name() == "workbookPr":
			w.from1904 = w.from1904 || x.Attr("date1904") == "1" || x.Attr("date1904") == "true"
		case x.Name() != "sheet" || l.kind != "worksheet":
		case cmp.Or(x.Attr("state"), "visible") == "visible":
			w.sheets = append(w.sheets, l)
		default:
			hidden = append(hidden, l)
		}
	})
	w.sheets = append(w.sheets, hidden...)
	parts := map[string]string{}
	for _, l := range links {
		parts[l.kind] = max(parts[l.kind], l.part)
	}
	if part := parts["sharedStrings"]; err == nil && w.find(part) != nil {
		err = w.loadStrings(part)
	}
	if part := parts["styles"]; err == nil && w.find(part) != nil {
		err = w.loadStyles(part)
	}
	return err
}

func (w *workbook) find(part string) *zip.File {
	for _, f := range w.archive.File {
		if strings.EqualFold(strings.ReplaceAll(f.Name, `\`, "/"), part) {
			return f
		}
	}
	return nil
}

// open can trust a part's stated size, as package zip fails when it is passed.
func (w *workbook) open(part string) (*markup.Reader, error) {
	f := w.find(part)
	if f == nil {
		return nil, w.damaged("it lacks the part " + remark.Quote(part))
	}
	size := min(f.UncompressedSize64, maxUnpacked+1)
	if size > freeExpansion && size/maxExpansion > f.CompressedSize64 {
		return nil, fmt.Errorf("%s: the workbook expands more than %d times, which is the limit; save the sheet as CSV", w.name, maxExpansion)
	}
	if err := w.spend(size); err != nil {
		return nil, err
	}
	r, err := f.Open() // in memory, so there is nothing to close
	if err != nil {
		return nil, w.damaged(err.Error())
	}
	return markup.NewReader(w.name+": part "+remark.Quote(part), partReader{w, r}), nil
}

func (w *workbook) spend(bytes uint64) error {
	if w.unpacked += bytes; w.unpacked > maxUnpacked {
		return fmt.Errorf("%s: the workbook unpacks to more than %d GB, which is the limit; save the sheet as CSV", w.name, maxUnpacked>>30)
	}
	return nil
}

func (w *workbook) damaged(how string) error {
	return fmt.Errorf("%s: the workbook is damaged (%s); save it again", w.name, how)
}

type partReader struct {
	book *workbook
	in   io.Reader
}

func (p partReader) Read(b []byte) (int, error) {
	if err := p.book.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := p.in.Read(b)
	if err != nil && !errors.Is(err, io.EOF) {
		err = p.book.damaged(err.Error())
	}
	return n, err
}

// eachElement visits the start tags of one of the small parts.
func (w *workbook) eachElement(part string, visit func(*markup.Reader)) error {
	x, err := w.open(part)
	if err != nil {
		return err
	}
	for x.Next() {
		if x.Offset() > maxPart {
			return fmt.Errorf("%s: the part %s is larger than %d MB, which is the limit; save the sheet as CSV", w.name, remark.Quote(part), maxPart>>20)
		}
		if x.Kind == markup.Start {
			visit(x)
		}
	}
	return x.Err()
}

func (w *workbook) loadStrings(part string) error {
	x, err := w.open(part)
	if err != nil {
		return err
	}
	for size := 0; x.Next(); {
		if x.Kind != markup.Start || x.Name() != "si" {
			continue
		}
		s, err := w.content(x)
		if err != nil {
			return err
		}
		if size += len(s) + 16; size > maxStrings {
			return fmt.Errorf("%s: the workbook has more than %d MB of text, which is the limit; save the sheet as CSV", w.name, maxStrings>>20)
		}
		w.strings = append(w.strings, s)
	}
	return x.Err()
}

func (w *workbook) loadStyles(part string) error {
	codes := map[string]string{}
	return w.eachElement(part, func(x *markup.Reader) {
		id := x.Attr("numFmtId")
		if x.Name() == "numFmt" && slices.Contains(x.Path, "numFmts") {
			codes[id] = x.Attr("formatCode")
		} else if x.Name() == "xf" && slices.Contains(x.Path, "cellXfs") {
			w.dated = append(w.dated, showsDate(id, codes[id]))
		}
	})
}
