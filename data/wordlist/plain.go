package wordlist

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ldna-gl/ldna-gl/data/internal/number"
	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

// Parse reads decoded text. A line is a word, or a word and its count. Fields
// after a tab that are no count are ignored, and so are blank lines.
func Parse(name, s string) (*List, error) {
	lines := strings.Count(s, "\n")
	if lines > maxEntries {
		return nil, errTooMany
	}
	l := &List{Name: name, Origin: name, text: s, spans: make([]span, 0, lines+1)}
	var surplus remark.Tally
	for at, n := 0, 1; at < len(s); n++ {
		end := at
		for end < len(s) && plain[s[end]] {
			end++
		}
		if end > at && end < len(s) && s[end] == '\n' {
			l.spans = append(l.spans, span{uint32(at), uint32(end)})
		} else {
			line, _, _ := strings.Cut(s[at:], "\n")
			if l.addLine(at, line); hasSurplus(line) {
				surplus.Add(n, line)
			}
			end = at + len(line)
		}
		at = end + 1
	}
	l.Notes = surplus.Note(nil, "line", "with more than a word and a count, the rest ignored; --column reads a table")
	return l, nil
}

func hasSurplus(line string) bool {
	_, rest, tabbed := strings.Cut(strings.TrimSpace(line), "\t")
	if !tabbed || number.Digits(rest) {
		return false
	}
	_, counted := parseCount(strings.TrimSpace(rest))
	return !counted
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

// dropHeader takes out a first line such as "word count" over lines that have counts.
func (l *List) dropHeader() {
	if l.Len() < 2 || l.Count(0) > 0 || l.Count(1) == 0 {
		return
	}
	line, _, _ := strings.Cut(l.text[l.spans[0].start:], "\n")
	if i := strings.IndexAny(line, "\t ,;"); i > 0 && namesCount(line[i:]) {
		l.Notes = append(l.Notes, "the header "+remark.Quote(line)+" left out")
		l.spans, l.counts = l.spans[1:], l.counts[1:]
	}
}

// splitLeadingCount reads "  12 word", as uniq -c writes it.
func splitLeadingCount(line string) (word string, count float32) {
	if fields := strings.Fields(line); len(fields) == 2 && number.Digits(fields[0]) {
		count, _ = parseCount(fields[0])
		return fields[1], count
	}
	return strings.TrimSpace(line), 0
}
