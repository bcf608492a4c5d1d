package wordlist

import (
	"regexp"
	"strings"

	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

// Verse ids: MRK.1.1, 41001001 or Mark 1:1 before a tab, and [1:1].
var verseForms = []*regexp.Regexp{
	regexp.MustCompile(`^ *"?(?:(?:\d ?)?[^\d\t ,;]+(?: [^\d\t ,;]+){0,2} )?[\w.:-]*\d[a-z]?"? *(?:\t|$)`),
	regexp.MustCompile(`^ *\[\d+[:.]\d+\] ?`),
}

// verseIDs returns what matches the ids, if most lines are an id and then a sentence.
func verseIDs(lines []string) *regexp.Regexp {
	for _, form := range verseForms {
		var verses []string
		for _, line := range lines {
			if id := form.FindString(line); id != "" && id != line && !strings.Contains(line[len(id):], "\t") {
				verses = append(verses, line[len(id):])
			}
		}
		if len(verses)*3 >= len(lines)*2 && share(verses, isSentence) >= 0.5 {
			return form
		}
	}
	return nil
}

func (l *List) cutVerseIDs(form *regexp.Regexp) {
	var b strings.Builder
	b.Grow(len(l.text))
	ids := 0
	for line := range strings.Lines(l.text) {
		verse := strings.TrimSuffix(line, "\n")
		id := form.FindString(verse)
		switch {
		case id != "" && (id != verse || strings.ContainsAny(id, ":\t") || strings.Count(id, ".") > 1): // "Chapter 1" is a heading
			ids++
			line = line[len(id):]
		case ids == 0 && strings.Count(verse, "\t") == 1 && !isSentence(verse) && strings.TrimSpace(verse) != "":
			l.Notes = append(l.Notes, "the header "+remark.Quote(verse)+" left out")
			line = line[len(verse):]
		}
		b.WriteString(line)
	}
	l.text = b.String()
	l.Notes = append(l.Notes, remark.Count(ids, "verse id")+" left out")
}
