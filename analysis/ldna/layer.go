package ldna

import (
	"math"

	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

// A Layer is what one list gave to an index.
type Layer struct {
	List  *wordlist.List
	Words *Set
	// WordOf is the word of each entry of the list, or [Nowhere].
	WordOf []Word

	first   int // its first entry, counted through all layers
	skipped [flawCount]Skipped
}

// Skipped counts the entries that one flaw kept off the map.
type Skipped struct {
	Flaw    Flaw
	Entries int
	First   int // the first such entry of the list
}

func (s *Skipped) add(later Skipped) {
	if s.Entries == 0 {
		*s = later
	} else {
		s.Entries += later.Entries
	}
}

// Layers returns one layer for each list. The caller must not change them.
func (ix *Index) Layers() []Layer { return ix.layers }

// origin returns the layer of an entry, and its position there.
func (ix *Index) origin(entry uint32) (layer, i int) {
	for layer+1 < len(ix.layers) && ix.layers[layer+1].first <= int(entry) {
		layer++
	}
	return layer, int(entry) - ix.layers[layer].first
}

// Counterpart returns w as a word of another index of the same lists, or [Nowhere].
func (ix *Index) Counterpart(w Word, other *Index) Word {
	layer, i := ix.origin(ix.entry[w])
	return other.layers[layer].WordOf[i]
}

// Skipped returns the entries that have no place, by flaw, and their sum.
func (l *Layer) Skipped() (byFlaw []Skipped, entries int) {
	for _, s := range l.skipped {
		if s.Entries > 0 {
			byFlaw, entries = append(byFlaw, s), entries+s.Entries
		}
	}
	return byFlaw, entries
}

// Unplaced returns the first entry of each distinct word that has no place, among a layer's entries from first up to end.
func (ix *Index) Unplaced(layer, first, end int) (entries []int32) {
	l := &ix.layers[layer]
	_, skipped := l.Skipped()
	seen := make(map[string]struct{}, min(skipped, end-first))
	for i := first; i < end; i++ {
		if l.WordOf[i] != Nowhere {
			continue
		}
		before := len(seen)
		if seen[ix.mapping.Casing.Lower(l.List.Word(i))] = struct{}{}; len(seen) > before {
			entries = append(entries, int32(i))
		}
	}
	return entries
}

// Values returns the least number that any list gives each word, such as the year
// of its first use; NaN where there is none. It returns nil if no list has numbers.
func (ix *Index) Values() (values []float64) {
	for _, l := range ix.layers {
		if l.List.ValueName == "" {
			continue
		}
		for len(values) < ix.Len() {
			values = append(values, math.NaN())
		}
		for i, w := range l.WordOf {
			if v, ok := l.List.Value(i); ok && w != Nowhere && !(values[w] <= v) {
				values[w] = v
			}
		}
	}
	return values
}
