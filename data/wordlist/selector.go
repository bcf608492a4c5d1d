package wordlist

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ldna-gl/ldna-gl/data/internal/markup"
	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

// A selector is orth, form/orth, date@when or @year, in any case and without namespaces.
type selector struct {
	path      []string
	attribute string
}

func parseSelector(s string) selector {
	local := func(name string) string { return name[strings.LastIndexByte(name, ':')+1:] }
	path, attribute, _ := strings.Cut(strings.Trim(s, "<> "), "@")
	sel := selector{attribute: local(attribute)}
	for name := range strings.FieldsFuncSeq(path, func(c rune) bool { return c == '/' }) {
		sel.path = append(sel.path, local(name))
	}
	return sel
}

// matches reports whether the open elements end in the selector's path.
func (s selector) matches(open []string) bool {
	extra := len(open) - len(s.path)
	return extra >= 0 && (len(s.path) > 0 || s.attribute != "") && slices.EqualFunc(open[extra:], s.path, strings.EqualFold)
}

// inHeader reports whether the reader is in what a document says about itself.
func inHeader(x *markup.Reader) bool {
	return slices.ContainsFunc(x.Path[:min(len(x.Path), 3)], func(name string) bool { return name == "teiHeader" || name == "cesHeader" })
}

// A census counts the elements and attributes that have text, to suggest them.
type census map[string]int

// take looks only at the start of a file, so that it costs a large one nothing.
func (c census) take(x *markup.Reader) {
	if x.Offset() > 1<<20 || len(c) > 1000 || len(x.Path) == 0 {
		return
	}
	if x.Kind == markup.Text && strings.TrimSpace(string(x.Text)) != "" {
		c[x.Name()] += 2 // an element is the likelier
	}
	if x.Kind == markup.Start {
		for _, a := range x.Attrs {
			if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" {
				c[x.Name()+"@"+a.Name.Local]++
			}
		}
	}
}

func (c census) String() string {
	if len(c) == 0 {
		return "no element has text"
	}
	names := slices.SortedFunc(maps.Keys(c), func(a, b string) int { return cmp.Or(c[b]-c[a], strings.Compare(a, b)) })
	return "the commonest are " + remark.Series(names[:min(len(names), 12)])
}
