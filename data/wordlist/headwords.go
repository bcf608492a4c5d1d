package wordlist

import (
	"github.com/ldna-gl/ldna-gl/data/internal/pronouncing"
	"github.com/ldna-gl/ldna-gl/data/internal/remark"
)

// parseHeadwords takes each word of a pronouncing dictionary once.
func parseHeadwords(s string) (*List, error) {
	seen, variants := map[string]bool{}, 0
	l, err := fromLines(s, func(_ int, line string) (string, float32) {
		e, ok := pronouncing.Split(line)
		if !ok {
			return "", 0
		}
		if seen[e.Word] {
			variants++
			return "", 0
		}
		seen[e.Word] = true
		return e.Word, 0
	})
	if err != nil {
		return nil, err
	}
	note := "the headwords of a pronouncing dictionary"
	if variants > 0 {
		note += ", " + remark.Count(variants, "variant") + " merged"
	}
	l.Notes = append(l.Notes, note)
	return l, nil
}
