// Package pattern tests words against a regular expression, a suffix and a length.
package pattern

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"regexp/syntax"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A Query is as a person types it. A word must meet every part that is not empty. Case does not count.
type Query struct {
	// Regex may match anywhere in the word. Its syntax is that of package regexp.
	Regex  string `json:"regex,omitempty"`
	Suffix string `json:"suffix,omitempty"`
	// Length is "5", "5-8", "5-" or "-8".
	Length string `json:"length,omitempty"`
}

// A Pattern is a compiled query. Any number of goroutines may make matchers of it.
type Pattern struct {
	programs     []*syntax.Prog
	least, most  int
	countLetters bool
}

const maxInstructions = 20_000

// Compile checks a query. An error is one line, fit to show.
func Compile(q Query) (*Pattern, error) {
	p := &Pattern{most: math.MaxInt}
	if err := p.setLength(q.Length); err != nil {
		return nil, err
	}
	var sources []string
	if suffix := strings.TrimLeft(strings.TrimSpace(q.Suffix), "-"); suffix != "" {
		sources = append(sources, apostrophes.Replace(regexp.QuoteMeta(suffix))+"$")
	}
	if q.Regex != "" {
		sources = append(sources, q.Regex)
	}
	for _, source := range sources {
		tree, err := syntax.Parse(norm.NFC.String(source), syntax.Perl|syntax.FoldCase)
		var mistake *syntax.Error
		if errors.As(err, &mistake) {
			return nil, fmt.Errorf("%s: %.40s", mistake.Code, mistake.Expr)
		}
		program, err := syntax.Compile(tree.Simplify())
		if err != nil || len(program.Inst) > maxInstructions {
			return nil, errors.New("the expression is too large")
		}
		p.programs = append(p.programs, program)
	}
	return p, nil
}

var apostrophes = strings.NewReplacer("'", "['’]", "’", "['’]")

func (p *Pattern) setLength(s string) error {
	if s = strings.ReplaceAll(strings.ReplaceAll(s, " ", ""), "–", "-"); s == "" {
		return nil
	}
	from, to, isRange := strings.Cut(s, "-")
	if !isRange {
		to = from
	}
	var errFrom, errTo error
	if from != "" {
		p.least, errFrom = strconv.Atoi(from)
	}
	if to != "" {
		p.most, errTo = strconv.Atoi(to)
	}
	if errFrom != nil || errTo != nil || s == "-" || p.least > p.most {
		return fmt.Errorf("%.20q is no length; write 5, 5-8, 5- or -8", s)
	}
	p.countLetters = true
	return nil
}

// NewMatcher returns a test for one goroutine. The length of a word is its letters as
// written, without apostrophes, hyphens or accents.
func (p *Pattern) NewMatcher() func(word string) bool {
	var automata []*automaton
	for _, program := range p.programs {
		automata = append(automata, newAutomaton(program))
	}
	return func(word string) bool {
		if p.countLetters {
			if n := letters(word); n < p.least || n > p.most {
				return false
			}
		}
		for _, a := range automata {
			if !a.matches(word) {
				return false
			}
		}
		return true
	}
}

func letters(word string) (n int) {
	for _, c := range word {
		if unicode.IsLetter(c) {
			n++
		}
	}
	return n
}
