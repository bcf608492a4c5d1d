// Package pronouncing knows the lines of CMUdict and of dictionaries laid out like it.
package pronouncing

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ldna-gl/ldna-gl/data/internal/number"
)

// An Entry is one line.
type Entry struct {
	Word    string
	Variant int    // 2 for word(2), 0 for the bare word
	Phones  string // between spaces; empty if the line has none
}

// Split reports false for a blank line or a comment.
func Split(line string) (e Entry, ok bool) {
	line = strings.TrimSpace(line)
	// CMUdict has headwords such as #HASH-MARK and ;SEMI-COLON.
	if line == "" || line == "#" || strings.HasPrefix(line, ";;") || strings.HasPrefix(line, "##") || strings.HasPrefix(line, "# ") {
		return e, false
	}
	for i := 1; i < len(line); i++ {
		if (line[i] == '#' || line[i] == ';') && (line[i-1] == ' ' || line[i-1] == '\t') {
			line = strings.TrimSpace(line[:i])
		}
	}
	word, phones, tabbed := strings.Cut(line, "\t")
	if !tabbed {
		word, phones, _ = strings.Cut(strings.ReplaceAll(line, "\u00a0", " "), " ")
	}
	for strings.Contains(phones, ".") { // aligners put probabilities before the phones
		phones = strings.TrimSpace(phones)
		i := strings.IndexAny(phones, " \t")
		if i < 3 || phones[1] != '.' || !number.Digits(phones[2:i]) {
			break
		}
		phones = phones[i:]
	}
	e.Word, e.Phones = strings.TrimSpace(word), strings.Trim(phones, " \t/[]")
	if i := strings.LastIndexByte(e.Word, '('); i > 0 && strings.HasSuffix(e.Word, ")") {
		if n, err := strconv.ParseUint(e.Word[i+1:len(e.Word)-1], 10, 16); err == nil {
			e.Word, e.Variant = e.Word[:i], int(n)
		}
	}
	return e, true
}

const arpabet = " AA AE AH AO AW AX AXR AY B CH D DH DX EH EL EM EN ER EY F G HH IH IX IY JH K L M N NG NX OW OY P Q R S SH T TH UH UW UX V W WH Y Z ZH "

// ARPAbet returns a phone in upper case without its stress digit, and whether that is ARPAbet.
func ARPAbet(phone string) (string, bool) {
	if n := len(phone) - 1; n > 0 && phone[n] >= '0' && phone[n] <= '2' {
		phone = phone[:n]
	}
	phone = strings.ToUpper(phone)
	return phone, strings.Contains(arpabet, " "+phone+" ")
}

// Detect judges by its first lines whether a text is a pronouncing dictionary.
func Detect(sample string) bool {
	var lines, fitting, phones, letters, spelt, standard int
	distinct := map[string]bool{}
	for line := range strings.Lines(sample) {
		e, ok := Split(line)
		if !ok {
			continue
		}
		if lines++; lines > 200 {
			break
		}
		fields, size, known := strings.Fields(e.Phones), 0, 0
		fits := len(fields) > 0 && !strings.Contains(e.Phones, "\t") && !number.Digits(e.Phones)
		for _, phone := range fields {
			n, ok := phoneLetters(phone)
			fits, size, distinct[phone] = fits && ok, size+n, true
			if _, ok := ARPAbet(phone); ok {
				known++
			}
		}
		if fits {
			fitting, phones, letters, standard = fitting+1, phones+len(fields), letters+size, standard+known
			spelt += utf8.RuneCountInString(e.Word)
		}
	}
	short := standard*10 >= phones*9 || letters*2 <= phones*3 && letters*2 >= phones
	// Tags such as "n f" after each word are short too, but few, and of few kinds.
	varied := phones*2 >= fitting*3 && phones*5 >= spelt*2 && len(distinct) >= min(10, fitting+1)
	return fitting > 0 && (lines-fitting)*10 <= max(lines, 10*min(1, fitting/3)) && short && varied
}

// phoneLetters counts letters but not their modifiers, and reports whether s could be a phone.
func phoneLetters(s string) (n int, ok bool) {
	for _, r := range s {
		switch {
		case unicode.Is(unicode.Lm, r):
		case unicode.In(r, unicode.Latin, unicode.Greek):
			n++
		case unicode.IsLetter(r), r == ',', r == ';':
			return n, false
		}
	}
	return n, n <= 3
}
