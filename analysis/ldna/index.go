package ldna

import (
	"bytes"
	"context"
	"sort"

	"github.com/ldna-gl/ldna-gl/data/wordlist"
)

// A Word is a position in an [Index].
type Word uint32

// An Index holds the distinct words of a list, sorted by key. Spellings that
// differ only in case are one word; "resume" and "résumé" are two on one point.
// It never changes once built, so any number of goroutines may read it.
type Index struct {
	rule    Rule
	list    *wordlist.List
	entry   []uint32 // the list entry that spells each word
	digits  []byte   // all keys, end to end, with room to read 8 bytes past the last
	start   []uint32 // where each key starts in digits, and where the last ends
	rank    []uint32 // the lower, the sooner a word is named
	tier    []uint16 // see Tier
	root    Cell
	skipped [flawCount]Skipped
}

// Skipped counts the entries that one flaw kept off the map.
type Skipped struct {
	Flaw    Flaw
	Entries int
	First   int // the first such entry of the list
}

// Build indexes a list on all cores. Words are ranked by their counts; without
// counts, by their order in common, if the list is in that language; then by length.
func Build(ctx context.Context, list *wordlist.List, rule Rule, common []string) (*Index, error) {
	ix := &Index{rule: rule, list: list}
	var items []item
	steps := []func(){
		func() { items = ix.foldEntries() },
		func() { ix.sortWords(items) },
		func() { ix.promote(common) },
		ix.buildTree,
	}
	for _, step := range steps {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		step()
	}
	return ix, nil
}

// Len is the number of distinct words.
func (ix *Index) Len() int { return len(ix.entry) }

// Rule is the rule that made the keys.
func (ix *Index) Rule() Rule { return ix.rule }

// Skipped returns the entries that have no place, by flaw.
func (ix *Index) Skipped() []Skipped {
	var all []Skipped
	for _, s := range ix.skipped {
		if s.Entries > 0 {
			all = append(all, s)
		}
	}
	return all
}

// Key returns the key of w. The caller must not change it.
func (ix *Index) Key(w Word) Key { return ix.digits[ix.start[w]:ix.start[w+1]:ix.start[w+1]] }

// Spelling returns w as the list wrote it.
func (ix *Index) Spelling(w Word) string { return ix.list.Word(int(ix.entry[w])) }

// Range returns the words that begin with prefix: lo up to, but not including, hi.
func (ix *Index) Range(prefix Key) (lo, hi Word) {
	return ix.narrow(0, Word(ix.Len()), prefix.Trim(), len(prefix))
}

// OnPoint returns the words whose key is k.
func (ix *Index) OnPoint(k Key) (lo, hi Word) { return ix.narrow(0, Word(ix.Len()), k, len(k)+1) }

// narrow keeps the words whose first n digits are the given letters and then gaps.
func (ix *Index) narrow(lo, hi Word, letters Key, n int) (Word, Word) {
	lo = ix.search(lo, hi, letters, n, 0)
	return lo, ix.search(lo, hi, letters, n, 1)
}

// search returns the first word whose first n digits compare to letters as order does to 0, or above.
func (ix *Index) search(lo, hi Word, letters Key, n, order int) Word {
	return lo + Word(sort.Search(int(hi-lo), func(i int) bool {
		k := ix.Key(lo + Word(i))
		return bytes.Compare(k[:min(len(k), n)], letters) >= order
	}))
}

// Lookup finds the word with this spelling, or else the best word on the same point.
func (ix *Index) Lookup(spelling string) (w Word, ok bool) {
	key, flaw := ix.rule.Fold(nil, spelling)
	if flaw != Sound {
		return 0, false
	}
	lo, hi := ix.OnPoint(key)
	best := lo
	for w := lo; w < hi; w++ {
		if compareWords(ix.Spelling(w), spelling) == 0 {
			return w, true
		}
		best = ix.better(best, w)
	}
	return best, lo < hi
}

// Apart returns the depth of the first cell whose grid sets k apart from every
// other point, or that holds k's last letter if that comes sooner.
func (ix *Index) Apart(k Key) int {
	lo, hi := ix.OnPoint(k)
	shared := 0
	if lo > 0 {
		shared = commonLength(k, ix.Key(lo-1))
	}
	if int(hi) < ix.Len() {
		shared = max(shared, commonLength(k, ix.Key(hi)))
	}
	return max(0, min(shared, len(k)-1)) / 2
}
