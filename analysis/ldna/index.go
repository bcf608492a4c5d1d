package ldna

import (
	"context"
	"fmt"
	"math"
	"sort"

	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

// A Word is a position in an [Index].
type Word uint32

// Nowhere stands for the word of an entry that has no place.
const Nowhere = ^Word(0)

const maxEntries = 30_000_000

// An Index holds the distinct words of some lists, sorted by key. Spellings that
// differ only in case are one word; "resume" and "résumé" are two on one point.
// It never changes once built, so any number of goroutines may read it.
type Index struct {
	mapping Mapping
	space   *Space
	layers  []Layer
	entry   []uint32 // that spells each word, counted through all layers
	digits  Key      // all keys, end to end
	start   []uint32 // where each key starts in digits, and where the last ends
	shared  []uint16 // the digits that each key has in common with the one before
	rank    []uint32 // the lower, the sooner a word is named

	root  Cell
	nodes int
	tier  []uint16 // see Tier
}

// Build indexes lists on all cores, each as a layer. Words are ranked by their counts; without
// counts, by their order in common, if the lists are in that language; then by length.
func Build(ctx context.Context, lists []*wordlist.List, m Mapping, common []string) (*Index, error) {
	ix := &Index{mapping: m, space: m.Space()}
	entries := 0
	for _, list := range lists {
		ix.layers, entries = append(ix.layers, Layer{List: list, first: entries}), entries+list.Len()
	}
	if entries > maxEntries {
		return nil, fmt.Errorf("the files together hold more than %d words, which is the limit", maxEntries)
	}
	s := newSorting(ix, entries)
	for _, step := range []func(){s.fold, s.sort, s.join, func() { s.promote(common) }, ix.buildTree} {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		step()
	}
	return ix, nil
}

// InDims returns the same words with all of another number of axes shown. The mapping of ix must be whole.
func (ix *Index) InDims(dims int) *Index {
	other := *ix
	other.mapping.Dims, other.mapping.Axes = dims, []int{0, 1, 2}[:dims]
	other.space = other.mapping.Space()
	other.buildTree()
	return &other
}

// Len is the number of distinct words.
func (ix *Index) Len() int { return len(ix.entry) }

// Mapping made the keys. The caller must not change it.
func (ix *Index) Mapping() *Mapping { return &ix.mapping }

// Space is where the words lie.
func (ix *Index) Space() *Space { return ix.space }

// Key returns the key of w. The caller must not change it.
func (ix *Index) Key(w Word) Key { return ix.digits[ix.start[w]:ix.start[w+1]:ix.start[w+1]] }

// Spelling returns w as a list wrote it.
func (ix *Index) Spelling(w Word) string {
	layer, i := ix.origin(ix.entry[w])
	return ix.layers[layer].List.Word(i)
}

// Range returns the words that begin with prefix: lo up to, but not including, hi.
func (ix *Index) Range(prefix Key) (lo, hi Word) { return ix.narrow(0, Word(ix.Len()), prefix) }

// OnPoint returns the words whose key is k.
func (ix *Index) OnPoint(k Key) (lo, hi Word) {
	lo = ix.search(0, Word(ix.Len()), k, maxLetters*MaxAxes, 0)
	return lo, ix.search(lo, Word(ix.Len()), k, maxLetters*MaxAxes, 1)
}

func (ix *Index) narrow(lo, hi Word, prefix Key) (Word, Word) {
	lo = ix.search(lo, hi, prefix, len(prefix), 0)
	return lo, ix.search(lo, hi, prefix, len(prefix), 1)
}

// search returns the first word whose first n digits compare to letters as order does to 0, or above.
func (ix *Index) search(lo, hi Word, letters Key, n, order int) Word {
	return lo + Word(sort.Search(int(hi-lo), func(i int) bool {
		k := ix.Key(lo + Word(i))
		k = k[:min(len(k), n)]
		at := sharedDigits(k, letters)
		return at == sameKey && order == 0 || at != sameKey && k.Digit(at) > letters.Digit(at)
	}))
}

// Run returns the end of the words from lo on, before hi, that share their first n digits.
func (ix *Index) Run(lo, hi Word, n int) Word {
	n = min(n, math.MaxUint16)
	for i, shared := range ix.shared[lo+1 : hi] {
		if int(shared) < n {
			return lo + 1 + Word(i)
		}
	}
	return hi
}

// Lookup finds the word with this spelling. Failing that, where a key spells
// its word, it finds the best word on the same point.
func (ix *Index) Lookup(spelling string) (w Word, ok bool) {
	key, flaw := ix.mapping.Key(nil, spelling)
	if flaw != Sound {
		return 0, false
	}
	lo, hi := ix.OnPoint(key)
	best := lo
	for w := lo; w < hi; w++ {
		if ix.mapping.Casing.compare(ix.Spelling(w), spelling) == 0 {
			return w, true
		}
		best = ix.better(best, w)
	}
	return best, lo < hi && len(ix.mapping.Axes) == ix.mapping.Dims && !ix.mapping.Alphabet.Spoken()
}

// Apart returns the depth of the first cell whose grid sets k apart from every
// other point, or that holds k's last letter if that comes sooner.
func (ix *Index) Apart(k Key) int {
	lo, hi := ix.OnPoint(k)
	shared := 0
	if lo > 0 {
		shared = sharedDigits(k, ix.Key(lo-1))
	}
	if int(hi) < ix.Len() {
		shared = max(shared, sharedDigits(k, ix.Key(hi)))
	}
	return max(0, min(shared, len(k)-1)) / ix.space.Dims
}
