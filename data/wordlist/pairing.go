package wordlist

import (
	"slices"
	"strings"

	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

// Elements that are entries by name, in TEI and in the Lexical Markup Framework.
var entryNames = []string{"entry", "entryFree", "re", "LexicalEntry"}

// A pairing matches words with values while XML streams by. A word takes the value
// of its own element, else that of its entry. Where no element is an entry by
// name, the entry is the smallest one that holds both a word and a value.
type pairing struct {
	builder *builder
	stack   []element
	waiting []int           // words whose entry is still open
	learned map[string]bool // names that have turned out to be entries
	several remark.Tally
}

type element struct {
	name         string
	named, under bool // is an entry by name; lies in one
	isWord       bool
	holdsEntries bool
	first        int // in waiting
	values       int
	valueAt      int // len(waiting) at the first value
	least        value
}

func (e *pairing) top() *element { return &e.stack[len(e.stack)-1] }

func (e *pairing) open(name string) {
	el := element{name: name, first: len(e.waiting)}
	el.named = slices.ContainsFunc(entryNames, func(n string) bool { return strings.EqualFold(n, name) })
	el.under = len(e.stack) > 0 && (e.top().named || e.top().under)
	e.stack = append(e.stack, el)
}

func (e *pairing) addWord(i int) { e.waiting, e.top().isWord = append(e.waiting, i), true }

func (e *pairing) addValue(v value) { e.top().take(v, 1, len(e.waiting)) }

func (el *element) take(v value, n, at int) {
	if el.values == 0 {
		el.valueAt = at
	}
	if el.values += n; v.ok && (!el.least.ok || v.number < el.least.number) || el.least.written == "" {
		el.least = v
	}
}

func (e *pairing) close() {
	el := *e.top()
	e.stack = e.stack[:len(e.stack)-1]
	isEntry := e.isEntry(el)
	if isEntry {
		if el.values > 1 && len(e.waiting) > el.first {
			e.several.Add(e.builder.list.Line(e.waiting[el.first]), "")
		}
		e.settle(el.first, el.least)
		if !el.isWord && len(e.learned) < 100 {
			if e.learned == nil {
				e.learned = map[string]bool{}
			}
			e.learned[el.name] = true
		}
	}
	if len(e.stack) == 0 {
		return
	}
	parent := e.top()
	parent.holdsEntries = parent.holdsEntries || isEntry || el.holdsEntries
	if !isEntry && el.values > 0 {
		parent.take(el.least, el.values, el.valueAt)
	}
}

func (e *pairing) isEntry(el element) bool {
	words := len(e.waiting) - el.first
	switch {
	case el.named, el.isWord && el.values > 0:
		return true
	case el.under:
		return false
	case e.learned[el.name]:
		return true
	}
	// Words and values that alternate are many entries with no element of their own.
	alternate := el.values > 1 && words > 1 && el.valueAt < len(e.waiting) && el.valueAt > el.first
	return words > 0 && el.values > 0 && !el.holdsEntries && !alternate && (len(e.stack) > 0 || words == 1)
}

// settle gives a value to the words that wait, from first on.
func (e *pairing) settle(first int, v value) {
	for _, i := range e.waiting[first:] {
		e.builder.setValue(i, v)
	}
	e.waiting = e.waiting[:first]
}
