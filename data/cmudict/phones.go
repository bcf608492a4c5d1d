package cmudict

import (
	"slices"
	"strings"
	"unicode"

	"github.com/ldna-gl/ldna-gl/data/internal/pronouncing"
)

// A phoneSet numbers phones as they are written. Only the whole file tells
// whether they are ARPAbet, in which case and a last digit mean nothing.
type phoneSet struct {
	written []string
	ids     map[string]uint16
}

// add appends a phone's number, unless it is only a mark of stress or of a syllable's end.
func (s *phoneSet) add(to []uint16, phone string) []uint16 {
	if phone = strings.Trim(phone, "ˈˌ."); phone == "" {
		return to
	}
	id, known := s.ids[phone]
	if !known {
		if s.ids == nil {
			s.ids = map[string]uint16{}
		}
		id = uint16(len(s.written))
		s.ids[phone], s.written = id, append(s.written, phone)
	}
	return append(to, id)
}

// settle returns the phones in use, sorted, and renumbers the entries to match.
func (s *phoneSet) settle(entries []entry) []string {
	uses := make([]int, len(s.written))
	for _, e := range entries {
		for _, id := range e.phones {
			uses[id]++
		}
	}
	names, standard, total := make([]string, len(uses)), 0, 0
	for id, phone := range s.written {
		var ok bool
		if names[id], ok = pronouncing.ARPAbet(phone); ok {
			standard += uses[id]
		}
		total += uses[id]
	}
	if standard*10 < total*9 {
		names = s.written
	}
	var sorted []string
	for id, name := range names {
		if uses[id] > 0 {
			sorted = append(sorted, name)
		}
	}
	slices.Sort(sorted)
	sorted = slices.Compact(sorted)
	places := make([]int, len(names))
	for id, name := range names {
		places[id], _ = slices.BinarySearch(sorted, name)
	}
	for _, e := range entries {
		for i, id := range e.phones {
			e.phones[i] = uint16(places[id])
		}
	}
	return sorted
}

func (s *phoneSet) meanLetters(phones []uint16) float64 {
	letters := 0
	for _, id := range phones {
		for _, c := range s.written[id] {
			if unicode.IsLetter(c) && !unicode.Is(unicode.Lm, c) {
				letters++
			}
		}
	}
	return float64(letters) / float64(len(phones))
}
