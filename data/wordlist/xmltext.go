package wordlist

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/ldna-gl/ldna-gl/data/internal/markup"
	"github.com/ldna-gl/ldna-gl/data/internal/remark"
	"github.com/ldna-gl/ldna-gl/data/text"
)

// Elements that may lie within a line of text. Any other starts a new one.
var inlineElements = strings.Fields("hi emph foreign name persName placeName rs ref q said quote term title date num " +
	"w c pc g add del supplied unclear gap ex expan abbr orig reg sic corr choice pb milestone anchor a b i u em strong span sub sup")

func isCES(sample string) bool { return strings.Contains(sample, "<cesDoc") }

// readXMLText makes a line of each seg of a CES document, of each --element, or else of each block of text.
func readXMLText(ctx context.Context, s *text.Stream, opt Options) (*List, error) {
	element, unused := opt.Element, opt
	if opt.Format == "text" {
		unused.Element = ""
	} else {
		element = ""
	}
	if element == "" && isCES(s.Sample()) && strings.Contains(s.Sample(), "<seg") {
		element = "seg"
	}
	var all strings.Builder
	var line []byte
	x, sel, names, depth, lines := markup.NewReader(s.Name, s), parseSelector(element), census{}, 0, 0
	endLine := func() {
		all.WriteString(norm.NFC.String(oneLine(string(line))) + "\n")
		line, lines = line[:0], lines+1
	}
	for x.Next() {
		if inHeader(x) {
			continue
		}
		names.take(x)
		breaks := x.Kind != markup.Text && !slices.Contains(inlineElements, x.Name()) && (x.Kind == markup.End && len(x.Attrs) == 0 || x.Attr("break") != "no")
		switch {
		case x.Kind == markup.Text && (depth > 0 || element == ""):
			line = append(line, x.Text...)
		case element == "" && breaks && strings.TrimSpace(string(line)) != "":
			endLine()
		case x.Kind == markup.Start && depth == 0 && sel.matches(x.Path):
			if depth = len(x.Path); sel.attribute != "" {
				line, depth = append(line, x.Attr(sel.attribute)...), 0
				endLine()
			}
		case x.Kind == markup.End && depth == len(x.Path):
			depth = 0
			endLine()
		case breaks && depth > 0, x.Kind == markup.End && x.Name() == "w":
			line = append(line, ' ')
		case breaks:
			line = line[:0]
		}
		if all.Len()+len(line) > maxText || lines > maxEntries {
			return nil, named(s, errLongText)
		}
	}
	if x.Err() != nil {
		return nil, x.Err()
	}
	if element != "" && lines == 0 {
		return nil, missingElement(s, element, "--element", names)
	}
	if len(line) > 0 && strings.TrimSpace(string(line)) != "" {
		endLine()
	}
	unit := "block of text"
	if element != "" {
		unit = element
	}
	l := &List{text: all.String(), firstLine: 1, Notes: []string{"read as running text of " + remark.Count(lines, "line") + ", one for each " + unit}}
	l.ignore(unused, "running text")
	return l, named(s, l.findWords(ctx))
}
