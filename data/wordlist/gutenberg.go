package wordlist

import (
	"slices"
	"strings"

	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

type marker int

const (
	noMarker marker = iota
	bookStart
	bookEnd
)

func markerOf(line string) marker {
	line = strings.TrimSpace(line)
	if line == "" || line[0] != '*' && line[0] != 'E' || len(line) > 400 {
		return noMarker
	}
	starred, upper := line[0] == '*', strings.ToUpper(strings.TrimLeft(line, "* "))
	ours := strings.Contains(upper[:min(len(upper), 45)], "PROJECT GUTENBERG")
	switch {
	case starred && ours && strings.HasPrefix(upper, "START OF"):
		return bookStart
	case starred && strings.HasPrefix(upper, "END") && strings.Contains(upper, "SMALL PRINT"): // closed the header until 2003 or so
		return bookStart
	case ours && strings.HasPrefix(upper, "END OF"):
		return bookEnd
	}
	return noMarker
}

func isGutenberg(s string) bool {
	for line := range strings.Lines(s) {
		if markerOf(line) != noMarker {
			return true
		}
	}
	return false
}

// cutBoilerplate keeps what lies between Project Gutenberg's markers, without
// the underscores of italics. Lines between joined books stay, blank.
func (l *List) cutBoilerplate() {
	lines := strings.Split(l.text, "\n")
	cut := 0
	blank := func(from, to int) {
		for i := from; i < to; i++ {
			if strings.TrimSpace(lines[i]) != "" {
				cut++
			}
			lines[i] = ""
		}
	}
	outside := 0 // where the boilerplate began, or -1 within a book
	ended := false
	for i := 0; i < len(lines); i++ {
		switch markerOf(lines[i]) {
		case bookStart:
			if outside < 0 {
				outside = i
			} else if ended && !strings.Contains(strings.ToUpper(lines[i]), "START OF") {
				continue // small print after the book
			}
			end := bookBegins(lines, i)
			blank(outside, end)
			outside, ended, i = -1, false, end-1
		case bookEnd:
			if !ended {
				outside, ended = i, true
			}
		}
	}
	if ended {
		blank(outside, len(lines))
	}
	first := max(0, slices.IndexFunc(lines, func(line string) bool { return strings.TrimSpace(line) != "" }))
	l.text = strings.ReplaceAll(strings.TrimRight(strings.Join(lines[first:], "\n"), " \t\n")+"\n", "_", "")
	l.firstLine = first + 1
	l.Notes = append(l.Notes, remark.Count(cut, "line")+" of Project Gutenberg's header and footer left out")
}

// bookBegins returns the line after a start marker, which may be broken in two, and after the producers' credit.
func bookBegins(lines []string, marker int) int {
	at := marker + 1
	if at < len(lines) && strings.HasSuffix(strings.TrimSpace(lines[at]), "***") {
		at++
	}
	credit := at
	for credit < len(lines) && strings.TrimSpace(lines[credit]) == "" {
		credit++
	}
	for _, start := range []string{"produced by ", "e-text prepared by ", "etext prepared by ", "transcribed from "} {
		if credit < len(lines) && strings.HasPrefix(strings.ToLower(strings.TrimSpace(lines[credit])), start) {
			paragraph := lines[credit:min(len(lines), credit+10)]
			if n := slices.IndexFunc(paragraph, func(line string) bool { return strings.TrimSpace(line) == "" }); n > 0 {
				return credit + n
			}
		}
	}
	return at
}
