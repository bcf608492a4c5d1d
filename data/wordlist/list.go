// Package wordlist reads lists of one word a line, each with an optional count,
// and finds the English list that the program shows by default.
package wordlist

import (
	"context"
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ldna-gl/ldna-gl/data/text"
)

// MaxLine is the longest line of a list, in bytes.
const MaxLine = 20_000

const (
	maxEntries = 30_000_000
	maxJoined  = 2 << 30 // bytes, so that an offset fits 32 bits
)

// A List holds entries as they were written, in file order, repeats included.
type List struct {
	Name string
	// Guessed names the legacy encoding that was assumed, if one was.
	Guessed string

	text   string
	spans  []span
	counts []float32 // nil if no line has a count
}

type span struct{ start, end uint32 }

// Open reads the list at path, or standard input if path is "-".
func Open(ctx context.Context, path string, opt text.Options) (*List, error) {
	opt.MaxLine = MaxLine
	f, err := text.Open(ctx, path, opt)
	if err != nil {
		return nil, err
	}
	l, err := Parse(filepath.Base(f.Name), f.Text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	l.Guessed = f.Guessed
	return l, nil
}

// Parse reads decoded text. A line is a word, or a word and its count. Fields
// after a tab that are no count are ignored, and so are blank lines.
func Parse(name, s string) (*List, error) {
	lines := strings.Count(s, "\n")
	if lines > maxEntries {
		return nil, fmt.Errorf("the list has more than %d lines, which is the limit; split it", maxEntries)
	}
	l := &List{Name: name, text: s, spans: make([]span, 0, lines+1)}
	for at := 0; at < len(s); {
		end := at
		for end < len(s) && plain[s[end]] {
			end++
		}
		if end > at && end < len(s) && s[end] == '\n' {
			l.spans = append(l.spans, span{uint32(at), uint32(end)})
		} else {
			line, _, _ := strings.Cut(s[at:], "\n")
			l.addLine(at, line)
			end = at + len(line)
		}
		at = end + 1
	}
	return l, nil
}

// A line of plain bytes is a word as it stands, and nearly every line is.
var plain = func() (table [256]bool) {
	for b := range utf8.RuneSelf {
		table[b] = b >= 'A' || b == '\'' || b == '-'
	}
	return table
}()

func (l *List) addLine(at int, line string) {
	word, count := splitCount(strings.TrimSpace(line))
	if word == "" {
		return
	}
	at += strings.Index(line, word)
	if count > 0 {
		if l.counts == nil {
			l.counts = make([]float32, cap(l.spans))
		}
		l.counts[len(l.spans)] = count
	}
	l.spans = append(l.spans, span{uint32(at), uint32(at + len(word))})
}

// splitCount takes the count from "word<TAB>12", "word 12", "word,12" or "word;12".
func splitCount(line string) (word string, count float32) {
	word, rest, tabbed := strings.Cut(line, "\t")
	if tabbed {
		rest, _, _ = strings.Cut(rest, "\t")
		count, _ = parseCount(strings.TrimSpace(rest))
	} else if i := strings.IndexAny(line, " ,;"); i > 0 {
		if n, ok := parseCount(strings.TrimSpace(line[i+1:])); ok {
			word, count = line[:i], n
		}
	}
	word = strings.TrimSpace(word)
	if len(word) > 2 && word[0] == '"' && word[len(word)-1] == '"' { // as spreadsheets write it
		word = word[1 : len(word)-1]
	}
	return word, count
}

var digitGroups = strings.NewReplacer(" ", "", "\u00a0", "", "\u202f", "", "'", "", `"`, "")

// parseCount reads 12, 1.5, 1,5 and 1,500.
func parseCount(s string) (float32, bool) {
	if s == "" || (s[0] < '0' || s[0] > '9') && s[0] != '"' {
		return 0, false
	}
	s = digitGroups.Replace(s)
	if i := strings.LastIndexByte(s, ','); i >= 0 && len(s)-i != 4 && !strings.Contains(s[i:], ".") {
		s = strings.ReplaceAll(s[:i], ".", "") + "." + s[i+1:]
	}
	n, err := strconv.ParseFloat(strings.ReplaceAll(s, ",", ""), 32)
	if err != nil || math.IsNaN(n) {
		return 0, false
	}
	return float32(n), true
}

// Join returns one list with the entries of all.
func Join(lists []*List) (*List, error) {
	all := &List{}
	var texts strings.Builder
	for _, l := range lists {
		if texts.Len()+len(l.text) > maxJoined || all.Len()+l.Len() > maxEntries {
			return nil, fmt.Errorf("%s: the lists together pass the limit of %d lines or %d GB", l.Name, maxEntries, maxJoined>>30)
		}
		base := uint32(texts.Len())
		texts.WriteString(l.text)
		for i, s := range l.spans {
			all.spans = append(all.spans, span{base + s.start, base + s.end})
			all.counts = append(all.counts, l.Count(i))
		}
	}
	all.text = texts.String()
	return all, nil
}

// Len is the number of entries.
func (l *List) Len() int { return len(l.spans) }

// Word is entry i as it was written.
func (l *List) Word(i int) string { return l.text[l.spans[i].start:l.spans[i].end] }

// Count is the count of entry i, or 0 if it has none.
func (l *List) Count(i int) float32 {
	if l.counts == nil {
		return 0
	}
	return l.counts[i]
}

// Line is the line of the file that holds entry i. It scans the text: use it for messages.
func (l *List) Line(i int) int { return 1 + strings.Count(l.text[:l.spans[i].start], "\n") }
