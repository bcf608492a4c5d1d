package wordlist

import (
	"bytes"
	"cmp"
	"context"
	"regexp"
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

var segment = regexp.MustCompile(`<seg[\s>]`)

func isCES(sample string) bool { return strings.Contains(sample, "<cesDoc") }

// A transcript gathers the text of XML: a line for each chosen element, or else for each block.
type transcript struct {
	x      *markup.Reader
	chosen *selector
	depth  int // of the chosen element that is open
	// Of the readings in a TEI <choice> only the first is text.
	choiceDepth, readings int

	line  []byte
	lines int
	all   strings.Builder
}

func (t *transcript) endLine() {
	t.all.WriteString(norm.NFC.String(oneLine(string(t.line))) + "\n")
	t.line, t.lines = t.line[:0], t.lines+1
}

func (t *transcript) inLaterReading() bool {
	switch x := t.x; {
	case x.Kind == markup.Start && t.choiceDepth == 0 && x.Name() == "choice":
		t.choiceDepth, t.readings = len(x.Path), 0
	case x.Kind == markup.End && len(x.Path) == t.choiceDepth:
		t.choiceDepth = 0
	case x.Kind == markup.Start && len(x.Path) == t.choiceDepth+1:
		t.readings++
	}
	return t.choiceDepth > 0 && (t.readings > 1 || t.x.Kind == markup.Text && len(t.x.Path) == t.choiceDepth)
}

func (t *transcript) step() {
	x := t.x
	if t.inLaterReading() {
		return
	}
	inline := slices.Contains(inlineElements, x.Name()) || x.Name() == "lb" && x.Attr("break") == "no"
	switch {
	case x.Kind == markup.Text:
		if t.chosen == nil || t.depth > 0 {
			t.line = append(t.line, x.Text...)
		}
	case t.chosen == nil && !inline:
		if t.line = bytes.TrimSpace(t.line); len(t.line) > 0 {
			t.endLine()
		}
	case t.chosen != nil && t.depth == 0:
		if x.Kind != markup.Start || !t.chosen.matches(x.Path) {
			break
		}
		if t.chosen.attribute == "" {
			t.depth = len(x.Path)
		} else if t.line = append(t.line, x.Attr(t.chosen.attribute)...); len(t.line) > 0 {
			t.endLine()
		}
	case x.Kind == markup.End && t.depth == len(x.Path):
		t.depth = 0
		t.endLine()
	case !inline, x.Kind == markup.End && x.Name() == "w":
		t.line = append(t.line, ' ')
	}
}

// readXMLText reads a CES document, or any XML with --format text, as running text.
func readXMLText(ctx context.Context, s *text.Stream, opt Options) (*List, error) {
	element, unused := "", opt
	if opt.Format == "text" {
		element, unused.Element = opt.Element, ""
	}
	if element == "" && isCES(s.Sample()) && segment.MatchString(s.Sample()) {
		element = "seg"
	}
	t, names := &transcript{x: markup.NewReader(s.Name, s)}, census{}
	if element != "" {
		t.chosen = new(parseSelector(element))
	}
	for t.x.Next() {
		if !inHeader(t.x) {
			names.take(t.x)
			t.step()
		}
		if t.all.Len()+len(t.line) > maxText || t.lines > maxEntries {
			return nil, named(s, errLongText)
		}
	}
	if t.x.Err() != nil {
		return nil, t.x.Err()
	}
	if element != "" && t.lines == 0 {
		return nil, missingElement(s, element, "--element", names)
	}
	if len(bytes.TrimSpace(t.line)) > 0 {
		t.endLine()
	}
	note := "read as running text of " + remark.Count(t.lines, "line") + ", one for each " + cmp.Or(element, "block")
	l := &List{text: t.all.String(), firstLine: 1, Notes: []string{note}}
	l.ignore(unused, "running text")
	return l, named(s, l.findWords(ctx))
}
